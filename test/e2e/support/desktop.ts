import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { available, hasProgram } from '../../support/needs'

export const ELECTRON_DIST = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? ''
export const ELECTRON = join(ELECTRON_DIST, 'electron')

/** A virtual screen has no GPU, and Chromium will not start as root with its sandbox on. */
export const ELECTRON_FLAGS = [
  '--disable-gpu',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])
]

export const hasElectron = () =>
  available(ELECTRON_DIST && existsSync(ELECTRON), 'Electron in ELECTRON_OVERRIDE_DIST_PATH') &&
  hasProgram('Xvfb')

/** Starts an X server on a free display, and gives the environment that draws on it. */
export async function startScreen(size = '1600x1000') {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', `${size}x24`]
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [number] = await once(server.stdout, 'data')
  return {
    env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
    stop: () => server.kill()
  }
}

/** Ends a process by its id, unless it has ended already, and waits until it is gone. */
export async function endProcess(child, signal = 'SIGKILL') {
  if (child.exitCode !== null || child.signalCode !== null) return
  child.kill(signal)
  await once(child, 'exit')
}
