import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'

export const ROOT = resolve(import.meta.dirname, '../../..')

/** Starts the built `panelbench ui` on a data folder, and gives its address. */
export async function startHost(dataDir, cliPath = resolve(ROOT, 'out/main/cli.js')) {
  const child = spawn(process.execPath, [cliPath, 'ui', '--no-open', '--data', dataDir], {
    stdio: ['ignore', 'pipe', 'inherit']
  })
  const exited = once(child, 'exit')
  const url = await new Promise((found, failed) => {
    child.stdout.once('data', (text) => found(/http:\S+/.exec(text)?.[0]))
    exited.then(() => failed(new Error('panelbench ui did not start. Run npm run build first.')))
  })
  async function stop(signal = 'SIGTERM') {
    child.kill(signal)
    await exited
  }
  return { url, stop }
}

/** Calls a host's API as a screen would, to arrange a test or to check what it stored. */
export const callerOf = (url) => async (name, input) => {
  const response = await fetch(`${url}api/${name}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(input)
  })
  const reply = await response.json()
  if (!reply.ok) throw new Error(reply.message)
  return reply.value
}
