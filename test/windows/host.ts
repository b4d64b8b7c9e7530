import { expect, onTestFinished } from 'vitest'
import { callerOf } from '../e2e/support/host'
import { CLI, NODE, newFolder, startProgram } from './wine'

/** Starts the installed `panelbench ui`. `nodeFlags` go before the script. */
export async function startWindowsHost(dataDir = newFolder(), nodeFlags = []) {
  const host = startProgram([NODE, ...nodeFlags, CLI, 'ui', '--no-open', '--data', dataDir])
  onTestFinished(() => void host.child.kill('SIGKILL'))
  await expect.poll(host.printed).toContain('Ctrl+C')
  const [url] = /http:\S+/.exec(host.printed())
  /** Wine turns this signal into Ctrl+C. */
  const stop = () => (host.child.kill('SIGINT'), host.ended)
  return { ...host, url, stop, call: callerOf(url) }
}
