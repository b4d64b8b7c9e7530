import { execFile, execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT } from '../e2e/support/host'
import { findProgram } from '../support/needs'
import { tempDir } from '../support/temp'

const printed = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' })

/** Builds the deb as a user would, and unpacks it into `output`. Gives its path. */
export async function unpackDeb(output, env = {}) {
  const args = ['run', '-s', 'package:deb', '--', '--output', output]
  const { stdout } = await promisify(execFile)('npm', args, {
    cwd: ROOT,
    env: { ...process.env, ...env }
  })
  const deb = stdout.trim().split('\n').at(-1)
  printed('dpkg-deb', '--extract', deb, output)
  return deb
}

/** The verdict of a virtual run by the unpacked `panelbench`, on a PATH that has no Node. */
export function runWithoutNode(root, dataDir) {
  const PATH = tempDir()
  for (const name of ['dirname', 'readlink']) symlinkSync(findProgram(name), join(PATH, name))
  const run = 'run --panel B116XW03 --serial LINE-1 --bench sim --json --data'.split(' ')
  return JSON.parse(
    execFileSync(join(root, 'usr/bin/panelbench'), [...run, dataDir], { env: { PATH } })
  ).verdict
}

/** Every package that installing the deb brings in. */
export function dependenciesOf(deb) {
  const direct = printed('dpkg-deb', '--field', deb, 'Depends')
    .split(',')
    .map((each) => each.trim().split(' ')[0])
  const flags = ['--recurse', '--important', '--installed']
  return printed('apt-cache', 'depends', ...flags, ...direct).match(/^\S+/gm)
}

/** The packages of the system libraries that these programs name. */
export function packagesLinkedBy(...programs) {
  const needed = [...printed('readelf', '--dynamic', ...programs).matchAll(/NEEDED.*\[(.+)\]/g)]
  const patterns = needed
    .map(([, name]) => `*/x86_64-linux-gnu/${name}`)
    .filter((name) => !name.endsWith('libffmpeg.so'))
  return [...new Set(printed('dpkg-query', '--search', ...patterns).match(/^[^:\n]+/gm))]
}
