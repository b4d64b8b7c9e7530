import type { Entry, Meaning, Surroundings } from './candidate'
import { LAMP, isBacklight, withoutConditions } from './rail-rows'
import { dimensionOf, scaleTo } from './units'

const EMITTER = /light ?bar|forward|string|lamp|\b[vi] ?f\b/
const OF_THE_DRIVER = /enable|_en\b|pwm|dimming|_dim|control|level|rush|ripple|on\/off|leak/

const LED_QUANTITIES = {
  ampere: { quantity: 'current', unit: 'mA', factor: 1e-3 },
  volt: { quantity: 'voltage', unit: 'V', factor: 1 },
  watt: { quantity: 'power', unit: 'W', factor: 1 }
}

export function backlightDrive({ name, unit }: Entry): Meaning[] {
  const dimension = dimensionOf(unit)
  if (LAMP.test(name) && dimension === 'ampere' && !/leak|rush/.test(name))
    return [{ id: 'backlight.lamp.current', ...scaleTo(unit, 'ampere', 1e-3) }]
  if (LAMP.test(name) && dimension === 'hertz')
    return [{ id: 'backlight.lamp.frequency', ...scaleTo(unit, 'hertz', 1e3) }]
  if (!/pwm|dimming|_dim\b|duty/.test(name)) return []
  if (dimension === 'hertz')
    return [{ id: 'backlight.pwm.frequency', ...scaleTo(unit, 'hertz', 1) }]
  return dimension === 'percent' && /duty/.test(name) && !/cl(oc)?k|sync|\bde\b/.test(name)
    ? [{ id: 'backlight.pwm.duty' }]
    : []
}

const isEmitter = ({ name }: Entry): boolean => EMITTER.test(withoutConditions(name))

/** Whether a row gives what the bare LEDs or lamp draw, which is not what a driver's rail does. */
export function isOfEmitters(entry: Entry, { table, backlight }: Surroundings): boolean {
  if (!isBacklight(entry)) return false
  const isRail = (other: Entry) =>
    !isEmitter(other) &&
    isBacklight(other) &&
    dimensionOf(other.unit) === 'volt' &&
    !OF_THE_DRIVER.test(other.name) &&
    other.range.min !== undefined
  const isString = /string|\b(each|per|single|one) led/i.test(entry.row.remark)
  const isOwn = isEmitter(entry) || /output/.test(entry.label)
  return (
    backlight === 'led-strings' ||
    backlight === 'none' ||
    isOwn ||
    (isString && dimensionOf(entry.unit) === 'ampere') ||
    (table.some(isEmitter) && !table.some(isRail))
  )
}

/** A figure for one LED or string, taken for the whole backlight's, would mislead. */
export const shareOfLeds = ({ name, row }: Entry): string | undefined =>
  /\b(each|per|single|one|1) ?(led|string|unit|chip|pcs?|ch(annel)?|bar)\b/i.exec(
    `${name} ${row.remark}`
  )?.[0]

/** The bench has no current source, so these are set on the user's driver and typed in. */
export function ledDrive(entry: Entry, { backlight }: Surroundings): Meaning[] {
  const { label, name, unit, section } = entry
  const dimension = dimensionOf(unit)
  if (dimension !== 'ampere' && dimension !== 'volt' && dimension !== 'watt') return []
  const own = withoutConditions(name)
  if (backlight === 'ccfl' || backlight === 'none') return []
  if (OF_THE_DRIVER.test(own) || /reverse|puls|peak|driver/.test(label)) return []
  const { quantity, factor, ...rest } = LED_QUANTITIES[dimension]
  const instruction = `Measure the LEDs' ${quantity} with the backlight at full brightness.`
  return [
    {
      id: `backlight.led.${quantity}`,
      title: `LED ${quantity}`,
      method: { kind: 'typed', instruction },
      conditions: shareOfLeds(entry),
      ...rest,
      ...scaleTo(unit, dimension, factor),
      ...(section.topic === 'ratings' && {
        rank: -1,
        doubt: 'It stands among the absolute ratings, with a typical value.'
      })
    }
  ]
}
