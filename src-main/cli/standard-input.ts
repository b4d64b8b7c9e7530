import { addAbortSignal } from 'node:stream'
import type { Readable } from 'node:stream'
import { InputError } from '@shared/errors'
import type { Session } from './session'

/** Stops just past the limit, which the reader then reports. */
export async function readStandardInput(session: Session, limitMb: number): Promise<Buffer> {
  const { stdin, stderr, signal } = session
  if (stdin.isTTY) stderr('Paste the dump, then press Ctrl+D (on Windows, Ctrl+Z and Enter).\n')
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of addAbortSignal(signal, stdin as Readable)) {
      chunks.push(Buffer.from(chunk))
      if ((size += chunk.length) > limitMb * 1e6) break
    }
  } catch (error) {
    throw signal.aborted ? new InputError('Stopped before the end of the input.') : error
  }
  return Buffer.concat(chunks)
}
