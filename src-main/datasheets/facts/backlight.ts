import type { Connector, Spec } from '@shared/spec/schema'
import type { Line } from '../sheet'
import { countIn } from './fact'
import type { Settled } from './fact'

const GUESSED = 'The kind of backlight is a guess. Check it, since bare LEDs need a current limit.'

/** The kind of backlight. It is in doubt unless a limit or a pin bears out the prose. */
export function readBacklight(
  lines: Line[],
  limits: Spec['limits'],
  pins: Connector['pins'] = []
): Settled<Spec['backlight']> {
  const unless = (isBacked: boolean) => (isBacked ? undefined : GUESSED)
  if (countIn(lines, /CCFL|\blamp\b/i) > countIn(lines, /LED/))
    return { value: 'ccfl', doubt: unless('backlight.lamp.current' in limits) }
  if (pins.some(({ role }) => role === 'lamp')) return { value: 'led-strings' }
  const supply = limits['supply.vled.voltage']
  if (supply && countIn(lines, /PWM/) > 0) {
    const isDimmed = Object.keys(limits).some((id) => id.startsWith('backlight.pwm.'))
    return { value: 'led-driver', doubt: unless(isDimmed && supply.min !== undefined) }
  }
  return { value: 'led-strings', doubt: GUESSED }
}
