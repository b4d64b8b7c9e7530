// `npm start`: the desktop app, or the same app in a browser where Electron cannot run.
// After `--` it takes `--browser`, `--data DIR`, and the options of `panelbench ui`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { findElectron } from './electron-binary.mjs'

const root = join(import.meta.dirname, '..')
/** An Electron that fails sooner than this never got as far as a window. */
const START_UP_MS = 10_000

const args = process.argv.slice(2).filter((arg) => arg !== '--browser')
let child
let stopping = false

// Passed on once only, since a repeated signal would cut the teardown short.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK'])
  process.on(signal, () => {
    // On Windows Ctrl+C reaches the child by itself, and a signal would kill it outright.
    if (!stopping && process.platform !== 'win32') child?.kill()
    stopping = true
  })

/** Runs a host to its end. It is left to shut the bench down before this script goes. */
async function host(program, hostArgs) {
  // An editor's terminal may set this, and it turns Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  child = spawn(program, hostArgs, { stdio: 'inherit', env })
  const [code] = await once(child, 'exit').catch(() => [1])
  return code ?? 1
}

/** Gives the reason if the desktop app could not be opened. */
async function tryDesktop() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'there is no graphical display (DISPLAY is not set)'
  const { path, reason } = findElectron('npm start -- --browser')
  if (!path) return reason
  // Chromium refuses to start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const startedMs = Date.now()
  process.exitCode = await host(path, [root, ...asRoot, ...args])
  const failed = process.exitCode !== 0 && !stopping && Date.now() - startedMs < START_UP_MS
  return failed ? 'Electron stopped as it started, for the reason above' : undefined
}

const reason = process.argv.includes('--browser') ? '--browser was given' : await tryDesktop()
if (reason && !stopping) {
  console.log(`Opening Panelbench in the browser, because ${reason}.`)
  process.exitCode = await host(process.execPath, [
    join(root, 'out', 'main', 'cli.js'),
    'ui',
    ...args
  ])
}
