import { BACKLIGHT_NAMES } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import type { Entry } from '../limits/candidate'
import { LAMP, isBacklight } from '../limits/rail-rows'
import { dimensionOf } from '../limits/units'
import type { Line } from '../sheet'
import { choicesFor, countIn } from './fact'
import type { Settled } from './fact'
import type { Pin } from './pinout'

type Backlight = Spec['backlight']

const GUESSED = 'The kind of backlight is a guess. Check it, since bare LEDs need a current limit.'
const DRIVER_INPUT =
  /pwm|dimming|enable|_en\b|^ena\b|on\/off|converter|\badj|\bdim|^bl_?(en|brt)|^en$/i

function kindOf(lines: Line[], rows: Entry[], pins: Pin[]): [Backlight, isBacked: boolean] {
  const hasEnds = pins.some(({ role }) => role === 'lamp')
  const hasSupply = pins.some(({ rail }) => rail === 'vled')
  // A reseller's banner on each page names all the kinds that it sells.
  const own = lines.filter(({ text }) => !/LCD.{0,12}[/,].{0,12}OLED|OLED ?[/,] ?LCD/.test(text))
  if (!hasEnds && !hasSupply && countIn(own, /\b(AM|P)?-?OLED\b/) > 1)
    return ['none', pins.length > 0]
  if (countIn(lines, /CCFL|\blamp\b/i) > countIn(lines, /LED/))
    return [
      'ccfl',
      rows.some(({ name, unit }) => LAMP.test(name) && dimensionOf(unit) === 'ampere')
    ]
  if (hasEnds && !hasSupply) return ['led-strings', true]
  const hasInputRows = rows.some(
    (row) => /pwm|dimming/.test(row.name) || (isBacklight(row) && DRIVER_INPUT.test(row.name))
  )
  const hasInputPins = pins.some(
    ({ role, signal }) => role === 'control' && DRIVER_INPUT.test(signal)
  )
  if (hasSupply && (hasInputRows || hasInputPins)) return ['led-driver', true]
  // In doubt the LEDs are taken as bare, since no bench then feeds them from a voltage source.
  return [hasInputRows ? 'led-driver' : 'led-strings', false]
}

/** The kind of backlight. It is in doubt unless a limit or a pin bears out the prose. */
export function readBacklight(lines: Line[], rows: Entry[], pins: Pin[]): Settled<Backlight> {
  const [value, isBacked] = kindOf(lines, rows, pins)
  const pin = pins.find(({ role, rail }) => role === 'lamp' || rail === 'vled')
  return {
    value,
    place: pin?.place ?? rows.find(isBacklight)?.row.place,
    doubt: isBacked ? undefined : GUESSED,
    candidates: choicesFor(['backlight'], value, Object.entries(BACKLIGHT_NAMES))
  }
}
