import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'

/** Puts an emulator behind a real pseudo-terminal at `path`. The result unplugs it. */
export async function servePty(emulator, path) {
  const socat = spawn('socat', [`PTY,link=${path},raw,echo=0`, 'STDIO'])
  const exit = once(socat, 'exit')
  let work = Promise.resolve()
  socat.stdin.on('error', () => undefined)
  socat.stdout.on('data', (bytes) => {
    work = work.then(() => emulator.receive(bytes, (reply) => socat.stdin.write(reply)))
  })
  while (!existsSync(path) && socat.exitCode === null) await delay(20)
  return async () => {
    socat.kill()
    await exit
  }
}
