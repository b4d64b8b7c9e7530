import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'

export const ROOT = join(import.meta.dirname, '..', '..')
export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** Every file below a folder, by its path from there. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))

/** Runs a program and gives what it printed. `fix` says how to get one that is missing. */
export function run(program, args, { cwd, fix }) {
  try {
    return execFileSync(program, args, {
      cwd,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit']
    })
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    console.error(`${program} is not installed. ${fix}`)
    process.exit(1)
  }
}

/** Uses npm's cache where it can. npm is run as a script: Windows cannot start npm.cmd without a shell. */
export function npm(cwd, ...args) {
  const script = process.env.npm_execpath
  if (!script) throw new Error('Run this through npm, as in: npm run package')
  return run(process.execPath, [script, ...args, '--prefer-offline', '--loglevel=error'], { cwd })
}

export async function withScratch(work) {
  const scratch = mkdtempSync(join(tmpdir(), 'panelbench-build-'))
  try {
    return await work(scratch)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

/** A script's options. Each takes `--output DIR`, and the folder is made. */
export function readOptions(options = {}) {
  const { values } = parseArgs({ options: { ...options, output: { type: 'string' } } })
  const output = resolve(values.output ?? join(ROOT, 'dist'))
  mkdirSync(output, { recursive: true })
  return { ...values, output }
}
