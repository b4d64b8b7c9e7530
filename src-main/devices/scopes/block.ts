import { BenchError } from '@shared/errors'
import type { Scpi } from '../transports/scpi'

/** Scopes truncate without a word, so each block is held against the count that was asked for. */
export function counted(scpi: Scpi, block: Buffer, byteCount: number): Buffer {
  if (block.length !== byteCount)
    throw new BenchError(
      'protocol',
      `${scpi.subject} sent ${block.length} bytes of a waveform where ${byteCount} were due. Leave its keys alone during a capture, and try again.`
    )
  return block
}

export const readCounted = async (scpi: Scpi, query: string, byteCount: number): Promise<Buffer> =>
  counted(scpi, await scpi.block(query), byteCount)
