import { groupBy, uniq } from 'es-toolkit'
import { limitsOf } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'
import type { Pin } from '../facts/pinout'
import { describeRange, mapRange, numbersOf } from '../values'
import { rangeChanges } from './limits'
import type { Review } from './review'

/** No panel that is wider than this runs on a few milliamperes. */
const SMALL_PANEL_MM = 150
const FEW_MA = 10
/** A pin's description rounds its voltage. */
const PIN_VOLTS_TOLERANCE = 0.05
const TICKED_LIMITS =
  /^(rating\.(?!humidity|other)|backlight\.(led|lamp)\.current|supply\.vled\.current)/

/** Holds each current's unit against its size: amperes are often printed, or read, as mA. */
export function mendCurrentUnits(spec: Spec, review: Review): void {
  if (Math.max(spec.activeAreaMm.width, spec.activeAreaMm.height) < SMALL_PANEL_MM) return
  for (const { id, method, ...printed } of limitsOf(spec, 'supply')) {
    const limit = spec.limits[id]
    const numbers = numbersOf(printed)
    const isCurrent = method.quantity === 'current' || method.quantity === 'inrush'
    const hasOneRail = method.rail === 'vled' || (method.rail === 'vdd' && spec.rails.length <= 2)
    const isFew =
      numbers.every((value) => value < FEW_MA) && numbers.some((value) => value % 1 !== 0)
    if (!limit || !isCurrent || !hasOneRail || !isFew) continue
    const mended = Object.assign(
      limit,
      mapRange(printed, (value) => value * 1000)
    )
    const place = review.places[id]
    const hadRivals = review.has(id)
    review.rename(id)
    const candidates = [
      { label: 'Amperes', changes: rangeChanges(id, mended) },
      { label: 'Milliamperes', changes: rangeChanges(id, printed) }
    ]
    const doubt = `${describeRange(printed)} mA is too little for a panel of this size, so it was taken as amperes.${hadRivals ? ' Check the row and its columns too.' : ''}`
    review.take({ place, doubt, candidates }, id)
  }
}

const statement = ({ title, unit, conditions, ...range }: Limit): string =>
  `${title} is ${describeRange(range)} ${unit}${conditions ? ` (${conditions})` : ''}.`

function describePins(pins: Pin[]): string {
  const bySignal = Object.entries(groupBy(pins, ({ signal }) => signal))
  const numbers = (some: Pin[]) => some.map(({ pin, label }) => label ?? pin).join(', ')
  return bySignal.length > 2
    ? `pins ${numbers(pins)}`
    : bySignal
        .map(([signal, some]) => `${some.length > 1 ? 'pins' : 'pin'} ${numbers(some)} (${signal})`)
        .join(' and ')
}

/** The voltages that a pin names, where none of them is in its rail's range. */
function strayVolts({ signal, description }: Pin, range: Limit): number[] {
  const text = `${signal} ${description}`
  const named = uniq(
    [...text.matchAll(/(?<![\w.±])(\d+(?:\.\d+)?) ?V\b/gi)].map(([, volts]) => Number(volts))
  )
  const sizes = numbersOf(range).map(Math.abs)
  const fits = (volts: number) =>
    volts >= Math.min(...sizes) * (1 - PIN_VOLTS_TOLERANCE) &&
    volts <= Math.max(...sizes) * (1 + PIN_VOLTS_TOLERANCE)
  return named.some(fits) ? [] : named
}

function askAboutRail(spec: Spec, rail: string, pins: Pin[], review: Review): void {
  const [id, name] = [`supply.${rail}.voltage`, rail.toUpperCase()]
  const limit = spec.limits[id]
  if (!review.places[id]) review.take({ place: pins[0]?.place }, id)
  if (limit) review.askForTick(id, statement(limit))
  else if (review.has(id)) review.askForTick(id, `${name} has no voltage.`)
  else review.askForTick(id, `No voltage was found for ${name}.`)
  if (limit?.min === undefined || limit.max === undefined)
    review.ask(id, 'With no min and max, no bench powers it.')
  const stray = limit ? uniq(pins.flatMap((pin) => strayVolts(pin, limit))) : []
  if (stray.length > 0) review.ask(id, `Its pins say ${stray.join(' and ')} V.`)
  if (pins.length === 0 && spec.connectors.length > 0) review.ask(id, 'No pin was found for it.')
  if (pins.length === 0) return
  review.take({ place: pins[0]?.place }, `pins.${rail}`)
  review.askForTick(`pins.${rail}`, `${name} goes to ${describePins(pins)}.`)
}

function askAboutLeds({ limits, backlight }: Spec, review: Review): void {
  const id = 'backlight.led.current'
  const [current, rating] = [limits[id], limits['rating.led.current']]
  if (!current && backlight === 'led-strings')
    review.askForTick(id, 'The LED current was not found. Find it before you light the LEDs.')
  if (current && Math.max(...numbersOf(current)) > (rating?.max ?? Infinity))
    review.ask(
      id,
      `That is over the rating of ${rating?.max} mA, unless the rating is for one LED.`
    )
}

/** Rails, ratings, the backlight's current and the power pins each need a tick of their own. */
export function askAboutPower(spec: Spec, pins: Pin[], review: Review): void {
  for (const { id } of spec.rails)
    askAboutRail(
      spec,
      id,
      pins.filter(({ rail }) => rail === id),
      review
    )
  const others = [
    ['pins.light', "The backlight's own leads are", pins.filter(({ role }) => role === 'lamp')],
    [
      'pins.other',
      'On no rail, and so never powered:',
      pins.filter(({ role, rail }) => role === 'power' && !rail)
    ]
  ] as const
  for (const [id, lead, some] of others.filter(([, , some]) => some.length > 0)) {
    review.take({ place: some[0]?.place }, id)
    review.askForTick(id, `${lead} ${describePins(some)}.`)
  }
  askAboutLeds(spec, review)
  for (const [id, limit] of Object.entries(spec.limits))
    if (TICKED_LIMITS.test(id) || (limit.method.kind === 'rating' && /^m?[VA]/.test(limit.unit)))
      review.askForTick(id, statement(limit))
  const order = spec.rails.filter(({ role }) => role === 'logic').map(({ id }) => id.toUpperCase())
  if (order.length > 1)
    review.askForTick(
      'rails',
      `The rails come up in the usual order: ${order.join(', ')}. Check it against the power sequence.`
    )
}
