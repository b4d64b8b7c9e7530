import { groupBy, sumBy, uniq } from 'es-toolkit'
import type { BenchSetup } from '@shared/benches/schema'
import { formatNumber } from '@shared/format'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { supplyDrivers } from '../devices/supplies'
import { isEdgeOf, powerSteps, stepGapMs } from './power-steps'
import type { PowerStep } from './power-steps'
import { channelAmps, drawnAmps, nominalVolts, railChannel } from './rails'

/** What a busy PC, a network and an instrument's own handling of a command can add to a gap. */
const UNSEEN_DELAY_MS = 100
/** The most messages that check one rail, before or after it is switched. */
const MESSAGES_PER_RAIL = 8

const REASONS = {
  ramp: 'A bench supply ramps at its own speed, often over tens of milliseconds',
  unswitched: 'The bench does not switch both signals',
  byHand: 'A person switches the video',
  paced: 'The supply takes its commands too slowly',
  delays: `The bench aims within the limit, but the PC and the devices can add about ${UNSEEN_DELAY_MS} ms`
}

/** How long the supply's need for pauses holds back a step. */
function pacingMs(steps: PowerStep[], index: number, pauseMs: number): number {
  const [before, step] = [steps[index - 1], steps[index]]
  if (before?.role === 'logic' && step?.role === 'logic') return pauseMs
  if (before?.role !== 'backlight' && step?.role !== 'backlight') return 0
  return pauseMs * MESSAGES_PER_RAIL * steps.filter(({ channel }) => channel).length
}

function whyNotKept(spec: Spec, setup: BenchSetup, limit: LimitOf<'interval'>): string | undefined {
  const { max, method } = limit
  const { from, to } = method
  // HPD is the panel's own answer, and no datasheet limits how long a panel may stay on or off.
  if (max === undefined || to.signal === 'hpd' || from.direction !== to.direction) return undefined
  const steps = powerSteps(spec, setup, from.direction)
  const [first = -1, last = -1] = [from, to].map((edge) =>
    steps.findIndex((step) => isEdgeOf(step, edge) && (step.channel || step.role === 'video'))
  )
  if (from.signal === to.signal) return steps[first]?.channel ? REASONS.ramp : undefined
  if (first < 0 || last <= first) return REASONS.unswitched
  const span = steps.slice(first, last + 1)
  if (setup.output.driver === 'manual' && span.some(({ role }) => role === 'video'))
    return REASONS.byHand
  const { pauseMs = 0 } = supplyDrivers[setup.supply?.driver ?? ''] ?? {}
  const later = span.slice(1).map((step, index) => ({ step, before: span[index] ?? step, index }))
  const gapsMs = sumBy(later, ({ before, step }) => stepGapMs(spec, before, step, step.usualGapMs))
  const heldMs = sumBy(later, ({ index }) => pacingMs(steps, first + index + 1, pauseMs))
  if (heldMs > 0 && gapsMs + heldMs > max) return REASONS.paced
  return gapsMs + heldMs + UNSEEN_DELAY_MS > max ? REASONS.delays : undefined
}

function timingCautions(spec: Spec, setup: BenchSetup): string[] {
  const unkept = limitsOf(spec, 'interval').flatMap((limit) => {
    const reason = whyNotKept(spec, setup, limit)
    return reason ? [{ reason, name: `${limit.title} (at most ${limit.max} ${limit.unit})` }] : []
  })
  const cautions = Object.entries(groupBy(unkept, ({ reason }) => reason)).map(
    ([reason, limits]) =>
      `This bench cannot be sure to keep ${uniq(limits.map(({ name }) => name)).join('; ')}. ${reason}.`
  )
  if (setup.output.driver !== 'display') return cautions
  return [
    "A monitor output of the PC never stops its signal, so video reaches the panel while the panel's power is off.",
    ...cautions
  ]
}

function currentCautions(spec: Spec, setup: BenchSetup, supplyModel: string): string[] {
  return spec.rails.flatMap(({ id, title }) => {
    const [channel, volts] = [railChannel(setup, id), nominalVolts(spec, id)]
    if (!channel || !volts) return []
    const mostAmps = channelAmps(setup, supplyModel, channel)
    const amps = drawnAmps(spec, id, volts)
    if (mostAmps === undefined || amps < mostAmps) return []
    return `Channel ${channel} of the ${supplyModel} gives at most ${mostAmps} A, and ${title} may draw ${formatNumber(amps, 3)} A. A panel that needs more is switched off. Use a stronger channel.`
  })
}

/** Where a bench cannot power a panel as its datasheet asks. It needs no device, so it can be told first. */
export function powerCautions(spec: Spec, setup: BenchSetup, supplyModel?: string): string[] {
  if (!spec.rails.some(({ id }) => railChannel(setup, id))) return []
  return [
    ...(setup.supply?.throughBoard ? [] : timingCautions(spec, setup)),
    ...(supplyModel ? currentCautions(spec, setup, supplyModel) : [])
  ]
}
