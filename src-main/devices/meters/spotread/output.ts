import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import type { Identity } from '../../device'
import { decimal } from '../../transports/numbers'
import { agrees, lightFromXyz, overRange, withWarnings } from '../light'

const RESULT = /Result is XYZ: (\S+) (\S+) (\S+), Yxy: (\S+) (\S+) (\S+)/
const SUBJECT = 'The meter behind spotread'

const linesMatching = (output: string, pattern: RegExp): string[] =>
  output
    .split('\n')
    .filter((line) => pattern.test(line))
    .map((line) => line.trim())

/** Each of Argyll's drivers words these in its own way. */
export function parseIdentity(output: string): Identity {
  const field = (label: string) =>
    new RegExp(`^ *(?:${label}): +'?([^'\\r\\n]+)`, 'im').exec(output)?.[1]?.trim()
  return {
    model: `${field('Instrument Type|Product Name|Model') ?? 'Meter'} through spotread`,
    serial: field('Serial Number'),
    firmware: field('Firmware Version')
  }
}

/** Says why spotread gave no reading, in its own words where it has some. */
export function failureOf(output: string): BenchError {
  if (/misread \(.*(over.*range|saturated|too high)/i.test(output)) return overRange(SUBJECT)
  if (/communication problem/.test(output))
    return new BenchError('disconnected', `${SUBJECT} stopped answering. Check its cable.`)
  const [said] = linesMatching(output, /fail|error|diagnostic|doesn't/i)
  return new BenchError(
    'protocol',
    `spotread ${said ? `said "${said}"` : 'gave no reading'}. Check the meter's cable and its dial or diffuser, and the bench's display type and correction file.`
  )
}

export const warningsIn = (output: string): string[] =>
  linesMatching(output, /warning|ignored/i).map((line) => `spotread said "${line}".`)

export function parseResult(output: string): Light {
  const [X = NaN, Y = NaN, Z = NaN, luminance = NaN, x = NaN, y = NaN] =
    RESULT.exec(output)?.slice(1).map(decimal) ?? []
  if (!agrees([X, Y, Z], luminance, x, y)) throw failureOf(output)
  return withWarnings(lightFromXyz([X, Y, Z]), warningsIn(output))
}

/** What the operator has to do for a calibration, without the keys to hit. */
export function calibrationTask(output: string): string {
  const [failure] = linesMatching(output, /Calibration failed/)
  if (failure) return `${failure}. Check how the meter is placed, to try again.`
  const [task = 'Get the meter ready for its calibration'] =
    /^(Place|Set|Do|Click|Use|Change) [^]*?(?=,?\s+(and then hit|or hit|Hit any))/m.exec(output) ??
    []
  return `${task.replace(/\s+/g, ' ')}.`
}
