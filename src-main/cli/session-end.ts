import { spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import { entryPath } from '../support/paths'

/**
 * Windows gives a console program no signal at a shutdown or a log-off. This turns both into a
 * SIGHUP, and has Windows wait until the process has ended.
 */
export function hearSessionEnd(): void {
  if (process.platform !== 'win32') return
  // Hidden, it has a console of its own, which Ctrl+C does not reach. Node ends it as it exits.
  const listener = spawn(process.execPath, [entryPath('session-end')], {
    stdio: ['pipe', 'pipe', 'ignore'],
    windowsHide: true
  })
  listener.on('error', () => undefined).unref()
  listener.stdout.once('data', () => process.emit('SIGHUP', 'SIGHUP'))
  for (const pipe of [listener.stdin, listener.stdout]) (pipe as Socket).unref()
}
