// Debian's dt-validate, with the kernel's bindings for all that an export holds.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { tempDir } from '../support/temp'
import { cached } from '../usb/cache'
import { run } from '../usb/debian'
import { kernelSource } from './source'

const BINDINGS = 'Documentation/devicetree/bindings'
const BUSES = [
  'display/dp-aux-bus.yaml',
  'display/dsi-controller.yaml',
  'regulator/fixed-regulator.yaml',
  'spi/spi-controller.yaml'
]

/** All panel bindings and those of their buses, with what they refer to. The rest would take minutes. */
function schemaFile() {
  const root = join(kernelSource(), BINDINGS)
  const folder = cached('panel-schema-6.12', (draft) => {
    const panels = readdirSync(join(root, 'display/panel')).map((name) => `display/panel/${name}`)
    const files = new Set([...panels.filter((name) => name.endsWith('.yaml')), ...BUSES])
    const known = new Set(readdirSync(root, { recursive: true }))
    for (const file of files) {
      cpSync(join(root, file), join(draft, 'bindings', file))
      const text = readFileSync(join(root, file), 'utf8')
      for (const [, fromRoot, path] of text.matchAll(/\$ref: "?(\/schemas\/)?([^\s#"]+)/g)) {
        const target = fromRoot ? path : relative(root, resolve(root, dirname(file), path))
        if (known.has(target)) files.add(target)
      }
    }
    run('dt-mk-schema', ['-j', '-o', 'schema.json', 'bindings'], { cwd: draft })
  })
  return join(folder, 'schema.json')
}

/** The first model that a binding lists. */
export const listedModel = (binding) =>
  /^properties:[^]*?^ +- (\w+,[\w.-]+)$/m.exec(
    readFileSync(join(kernelSource(), BINDINGS, 'display/panel', binding), 'utf8')
  )[1]

/** Any warning of dtc is an error. */
export function compileTree(text, ...flags) {
  const { status, stdout, stderr } = spawnSync('dtc', ['-I', 'dts', '-O', 'dtb', ...flags], {
    input: text
  })
  if (status !== 0 || stderr.length > 0) throw new Error(`${stderr}\n${text}`)
  return stdout
}

/** Each blob's errors, and the bindings that its nodes met. dt-validate exits 0 on errors. */
export function validate(blobs) {
  const cwd = tempDir()
  const files = blobs.map((blob, index) => {
    writeFileSync(join(cwd, `${index}.dtb`), blob)
    return `${index}.dtb`
  })
  const { status, stderr, error } = spawnSync('dt-validate', ['-M', '-s', schemaFile(), ...files], {
    cwd,
    encoding: 'utf8'
  })
  if (status !== 0) throw error ?? new Error(stderr)
  const results = blobs.map(() => ({ errors: [], matched: [] }))
  for (const message of stderr.trim().split(/\n(?=\S)/)) {
    const [, index, text] = /^\S*?(\d+)\.dtb(?::\d+:\d+)?: ([^]*)/.exec(message) ?? []
    if (!index) throw new Error(message)
    if (!text.includes('matched on schema')) results[index].errors.push(text.split('\n')[0])
    else results[index].matched.push(...text.match(/\S+\.yaml/g).map((id) => basename(id)))
  }
  return results
}

/** Adding our model to the list that the export names is the same as taking the name of a listed one. */
export function asListed(text) {
  const told = /add "(.+?)" to the compatibles in the kernel's binding (\S+)\./
  const [, ours, binding] = told.exec(text.replace(/\n \* +/g, ' ')) ?? []
  return ours ? text.replaceAll(`= "${ours}"`, `= "${listedModel(binding)}"`) : text
}
