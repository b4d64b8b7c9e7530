import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { BenchError, messageOf } from '@shared/errors'
import type { Wire } from './wire'

/** A child process as a wire: both of its output streams come in, and closing ends it. */
export async function startProgram(
  program: string,
  args: string[],
  env: NodeJS.ProcessEnv
): Promise<Wire> {
  const child = spawn(program, args, { env, windowsHide: true })
  const ended = new Promise((resolve) => child.once('exit', resolve))
  // Each failure also reaches a write's callback or the close event.
  child.on('error', () => undefined)
  child.stdin.on('error', () => undefined)
  try {
    await once(child, 'spawn')
  } catch (error) {
    throw new BenchError(
      'absent',
      `Cannot start ${program} (${messageOf(error)}). Install it again.`
    )
  }
  // A program that ignores the end of its input would outlive us, and keep the meter.
  const kill = () => void child.kill('SIGKILL')
  process.once('exit', kill)
  return {
    address: 'this computer',
    listen(listener) {
      child.stdout.on('data', listener.data)
      child.stderr.on('data', listener.data)
      child.once('close', listener.closed)
    },
    write: (bytes) =>
      new Promise((resolve, reject) => {
        child.stdin.write(bytes, (error) => (error ? reject(error) : resolve()))
      }),
    async close() {
      process.off('exit', kill)
      kill()
      await ended
    }
  }
}
