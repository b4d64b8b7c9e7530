import { railKey } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import { limitsOf, magnitudeOf, signOf } from '@shared/spec/limits'
import type { MethodOf } from '@shared/spec/method'
import { awaitingOwnTick } from '@shared/spec/review'
import type { Spec } from '@shared/spec/schema'
import { supplyDrivers } from '../devices/supplies'
import type { ChannelSetting } from '../devices/supplies/supply'

/** Where a channel's rating is unknown. A weaker one refuses the setting. */
const USUAL_MOST_AMPS = 3
const UNSTATED_AMPS = 1
/** Room above the datasheet's maximum, so that a panel that draws too much is measured, not starved. */
const HEADROOM = 1.5
const INRUSH_HEADROOM = 1.2
/** Over-voltage protection trips this far above the operating range. */
const PROTECTION_MARGIN = 1.05

/** The supply's channel that is wired to a rail, if any is. */
export const railChannel = ({ supply }: BenchSetup, rail: string): number | undefined =>
  Object.entries(supply?.rails ?? {}).find(([id]) => railKey(id) === railKey(rail))?.[1]

export const railLimits = (spec: Spec, rail: string, quantity: MethodOf<'supply'>['quantity']) =>
  limitsOf(spec, 'supply').filter(
    ({ method }) => method.rail === rail && method.quantity === quantity
  )

export const railSign = (spec: Spec, rail: string) => signOf(railLimits(spec, rail, 'voltage')[0])

export const channelSign = ({ supply }: BenchSetup, channel: number): 1 | -1 =>
  supply?.negativeChannels?.includes(channel) ? -1 : 1

/** The wrong polarity destroys a panel, and a supply cannot tell which way its leads go. */
export function requirePolarity(
  spec: Spec,
  setup: BenchSetup,
  rail: string,
  channel: number
): void {
  const sign = railSign(spec, rail)
  if (sign === channelSign(setup, channel)) return
  throw new InputError(
    sign < 0
      ? `The rail "${rail}" is negative, so it is not powered from channel ${channel}. Wire an isolated channel with its + to ground and mark it as negative in the bench, or take the rail off the bench's supply.`
      : `The rail "${rail}" is positive, and the bench marks channel ${channel} as negative, so it is not powered. Correct the wiring or the bench.`
  )
}

/** One misread figure can destroy a panel, so an import's word is not enough. */
export function requireTicks(spec: Spec): void {
  const open = awaitingOwnTick(spec)
  if (open.length === 0) return
  throw new InputError(
    `The supply stays off: ${spec.model} was imported, and has ${countOf(open.length, 'unchecked item')} that can damage the panel, such as ${open[0]?.id}. Check each against the datasheet and tick it, under Panels, Edit, or with "panelbench spec review".`
  )
}

/** The typical voltage, or the middle of the range; undefined if the spec gives no range. */
export function nominalVolts(spec: Spec, rail: string): number | undefined {
  const [{ min, typ, max } = {}] = railLimits(spec, rail, 'voltage')
  return min === undefined || max === undefined ? undefined : (typ ?? (min + max) / 2)
}

/** What to expect on a rail, for a scope's range. It is a guess at worst, so it is never applied. */
export function likelyVolts(spec: Spec, rail: string): number {
  const [{ min, typ, max } = {}] = railLimits(spec, rail, 'voltage')
  const backlight = spec.rails.some(({ id, role }) => id === rail && role === 'backlight')
  return nominalVolts(spec, rail) ?? typ ?? max ?? min ?? (backlight ? 12 : 3.3)
}

/** The most that a channel of the bench's supply can be set to, if its driver knows the model. */
export const channelAmps = ({ supply }: BenchSetup, model: string, channel: number) =>
  supplyDrivers[supply?.driver ?? '']?.mostAmps(model)?.[channel - 1]

const mostOf = (spec: Spec, rail: string, quantity: 'current' | 'power' | 'inrush') =>
  Math.max(
    0,
    ...railLimits(spec, rail, quantity)
      .map((limit) => magnitudeOf(limit))
      .map(({ max, typ }) => max ?? typ ?? 0)
  )

/** The most that the datasheet lets a rail draw steadily; 0 if it does not say. */
export const drawnAmps = (spec: Spec, rail: string, volts: number): number =>
  Math.max(mostOf(spec, rail, 'current') / 1000, mostOf(spec, rail, 'power') / Math.abs(volts))

export const inrushAmps = (spec: Spec, rail: string): number => mostOf(spec, rail, 'inrush') / 1000

function limitAmps(spec: Spec, rail: string, volts: number, inrush: boolean): number {
  const steadyAmps = HEADROOM * drawnAmps(spec, rail, volts) || UNSTATED_AMPS
  // A limit below the inrush maximum would clip the very peak that is being judged.
  return Math.max(steadyAmps, inrush ? INRUSH_HEADROOM * inrushAmps(spec, rail) : 0)
}

/**
 * What to set for a rail, without its sign. It refuses a voltage outside the operating range or the
 * absolute rating.
 */
export function railSetting(
  spec: Spec,
  rail: string,
  asked: { volts?: number; inrush?: boolean; mostAmps?: number } = {}
): ChannelSetting {
  const [{ min, max } = {}] = railLimits(spec, rail, 'voltage')
  const volts = asked.volts ?? nominalVolts(spec, rail)
  if (min === undefined || max === undefined || volts === undefined)
    throw new InputError(
      `${spec.model} gives no operating range for the rail "${rail}", so it is not powered. Add min and max to supply.${rail}.voltage in the spec, or take the rail off the bench's supply.`
    )
  const rating = limitsOf(spec, 'rating').find(
    (limit) => limit.method.rail === rail && limit.unit === 'V'
  )
  const sign = railSign(spec, rail)
  const rated = magnitudeOf({ ...rating }, sign).max ?? Infinity
  const [lowest, highest] = sign > 0 ? [min, Math.min(max, rated)] : [Math.max(min, -rated), max]
  if (!(volts >= lowest && volts <= highest))
    throw new InputError(
      `${volts} V is outside the operating range of the rail "${rail}". Choose ${lowest} to ${highest} V.`
    )
  return {
    volts: Math.abs(volts),
    limitAmps: Math.min(
      asked.mostAmps ?? USUAL_MOST_AMPS,
      limitAmps(spec, rail, volts, asked.inrush ?? false)
    ),
    protectVolts: Math.min((sign > 0 ? max : -min) * PROTECTION_MARGIN, rated)
  }
}
