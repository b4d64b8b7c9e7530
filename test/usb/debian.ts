// Debian packages for the guest. They are unpacked into a cache, never installed.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from '../support/needs'
import { CACHE } from './cache'

export const run = (program, args, options = {}) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28, ...options })

// Package lists of our own need no root, and never name a kernel that the archive has dropped.
const LISTS = join(CACHE, 'lists')
const OWN_LISTS = ['-o', `Dir::State::Lists=${LISTS}`, '-o', `Dir::Cache=${LISTS}/..`]
let updated = false

function apt(program, args, options) {
  if (!updated) {
    mkdirSync(join(LISTS, 'partial'), { recursive: true })
    try {
      run('apt-get', [...OWN_LISTS, 'update'])
    } catch (error) {
      // One unreachable source, which may not even be Debian's, is no reason to stop.
      console.warn(error.stderr)
    }
    updated = true
  }
  return run(program, [...OWN_LISTS, ...args], options)
}

export const dependenciesOf = (name) =>
  [...apt('apt-cache', ['depends', name]).matchAll(/Depends: (\S+)/g)].map((match) => match[1])

export function unpack(names, folder) {
  apt('apt-get', ['download', ...names], { cwd: folder })
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.deb'))) {
    run('dpkg-deb', ['-x', file, '.'], { cwd: folder })
    rmSync(join(folder, file))
  }
}

export function requireQemu() {
  if (findProgram('qemu-system-x86_64')) return
  if (process.getuid() !== 0)
    throw new Error('QEMU is missing. Run: sudo apt-get install qemu-system-x86')
  run('apt-get', ['update'])
  run('apt-get', ['install', '-y', '--no-install-recommends', 'qemu-system-x86'])
}
