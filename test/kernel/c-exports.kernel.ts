import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { hasProgram } from '../support/needs'
import { tempDir } from '../support/temp'
import { run } from '../usb/debian'
import { exportsAs } from './cases'
import { kernelHeaders, kernelSource } from './source'

/** Pastes each entry ahead of the first table that it names, and its lines into those tables. */
function withEntries(driver, entries) {
  let source = readFileSync(join(kernelSource(), 'drivers/gpu/drm/panel', `${driver}.c`), 'utf8')
  for (const { text } of entries) {
    const lines = [...text.matchAll(/^\/\* In (\w+)\[\]: (.*) \*\/$/gm)]
    lines.forEach(([, table, line], index) => {
      const opening = RegExp(`^static const struct \\w+ ${table}\\[\\] = \\{`, 'm')
      expect(source).toMatch(opening)
      source = source.replace(opening, (found) => `${index ? '' : text}${found}\n${line}`)
    })
  }
  return source
}

describe.skipIf(!hasProgram('gcc') || !hasProgram('make'))('the C exports', () => {
  it("compile with no warning inside the kernel's drivers, against Debian's headers", () => {
    const cwd = tempDir()
    const entries = exportsAs('panel-simple')
    const drivers = ['panel-simple', 'panel-edp']
    for (const driver of drivers) {
      const own = entries.filter(({ text }) => text.includes(`panel/${driver}.c`))
      writeFileSync(join(cwd, `${driver}.c`), withEntries(driver, own))
    }
    const objects = drivers.map((driver) => `${driver}.o`)
    const flags = '-Werror -Wunused-const-variable=1'
    writeFileSync(join(cwd, 'Kbuild'), `obj-m := ${objects.join(' ')}\nccflags-y := ${flags}\n`)
    run('make', ['-C', kernelHeaders(), `M=${cwd}`, ...objects])

    const symbols = run('nm', objects, { cwd })
    for (const { text } of entries)
      expect(symbols).toContain(` ${/struct panel_desc\w* (\w+)/.exec(text)[1]}\n`)
  })
})
