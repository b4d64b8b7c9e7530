import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

// Every path that the product meets has a space and Chinese in it.
export const INSTALLED = 'C:\\程序 files\\Panelbench'
export const WORK = 'C:\\实验 work'
export const NODE = `${INSTALLED}\\panelbench-files\\node.exe`
export const CLI = `${INSTALLED}\\panelbench-files\\out\\main\\cli.js`

/** Made by set-up.ts, and removed when all tests have ended. */
export const scratch = (...parts) => join(process.env.PANELBENCH_WINE, ...parts)

/** Where a path on drive C lies on this machine. */
export const onHost = (path) => scratch('prefix', 'drive_c', ...path.split('\\').slice(1))

export function newFolder() {
  const folder = `${WORK}\\库 ${randomUUID().slice(0, 8)}`
  mkdirSync(onHost(folder), { recursive: true })
  return folder
}

export const wineEnv = (withoutDlls = []) => ({
  PATH: process.env.PATH,
  HOME: scratch(),
  LANG: 'C.UTF-8',
  NO_COLOR: '1',
  WINEPREFIX: scratch('prefix'),
  WINEDEBUG: '-all',
  // No download of Mono or Gecko, no menu entries, and no debugger waiting after a crash.
  WINEDLLOVERRIDES: `${['mscoree', 'mshtml', 'winemenubuilder.exe', 'winedbg.exe', ...withoutDlls]}=`
})

/** Starts a Windows program. It prints to a file, since Node under Wine cannot open a Unix pipe. */
export function startProgram(args, { cwd = onHost(WORK), withoutDlls } = {}) {
  const log = scratch(`${randomUUID()}.log`)
  const file = openSync(log, 'a')
  const child = spawn('wine', args, {
    cwd,
    env: wineEnv(withoutDlls),
    stdio: ['ignore', file, file]
  })
  closeSync(file)
  const printed = () => readFileSync(log, 'utf8')
  const ended = once(child, 'exit').then(([code]) => ({ code, printed: printed() }))
  return { child, printed, ended }
}

export const runProgram = (args, options) => startProgram(args, options).ended

/** Gives what it printed, and fails unless it exits with 0. */
export async function mustRun(args, options) {
  const { code, printed } = await runProgram(args, options)
  if (code !== 0) throw new Error(`${args.join(' ')} exited with ${code}:\n${printed}`)
  return printed
}

/** NSIS takes the folder without quotes, as the rest of its command line. */
export const install = (folder) =>
  runProgram([packagePath('-setup.exe'), '/S', ...`/D=${folder}`.split(' ')])

export function packagePath(ending) {
  const { version } = JSON.parse(
    readFileSync(join(import.meta.dirname, '../../package.json'), 'utf8')
  )
  return scratch('dist', `panelbench-${version}-cli-win-x64${ending}`)
}
