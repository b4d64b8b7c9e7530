import { BenchError } from '@shared/errors'
import { decimal } from '../transports/numbers'
import type { Scpi } from '../transports/scpi'

/** The reply to `:WAV:PRE?`. Rigol and Keysight share its fields, but not the formula for volts. */
interface Preamble {
  format: number
  count: number
  startS: number
  intervalS: number
  yIncrement: number
  yOrigin: number
  yReference: number
}

function parsePreamble(reply: string): Preamble | undefined {
  const fields = reply.split(',').map(decimal)
  if (fields.length !== 10 || fields.some(Number.isNaN)) return undefined
  const [format = 0, , count = 0, , intervalS = 0, xOrigin = 0, xReference = 0] = fields
  const [yIncrement = 0, yOrigin = 0, yReference = 0] = fields.slice(7)
  if (intervalS <= 0 || yIncrement <= 0 || !Number.isInteger(count)) return undefined
  const startS = xOrigin - xReference * intervalS
  return { format, count, startS, intervalS, yIncrement, yOrigin, yReference }
}

export const readPreamble = (scpi: Scpi, format: number): Promise<Preamble> =>
  scpi.query(':WAV:PRE?', (reply) => {
    const preamble = parsePreamble(reply)
    return preamble?.format === format ? preamble : undefined
  })

/** Scopes truncate without a word, so each block is held against the count that was asked for. */
export async function readCounted(scpi: Scpi, query: string, byteCount: number): Promise<Buffer> {
  const block = await scpi.block(query)
  if (block.length !== byteCount)
    throw new BenchError(
      'protocol',
      `${scpi.subject} sent ${block.length} bytes of a waveform where ${byteCount} were due. Leave its keys alone during a capture, and try again.`
    )
  return block
}
