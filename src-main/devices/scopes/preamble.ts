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

export async function readPreamble(scpi: Scpi, format: number): Promise<Preamble> {
  const parse = (reply: string) => {
    const preamble = parsePreamble(reply)
    return preamble?.format === format ? preamble : undefined
  }
  // A DSO-X 2022A at times answers with a lone zero, and rightly at the second try.
  const first = await scpi.query(':WAV:PRE?', (reply) =>
    decimal(reply) === 0 ? null : parse(reply)
  )
  return first ?? scpi.query(':WAV:PRE?', parse)
}
