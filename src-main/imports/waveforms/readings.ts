import { groupBy, partition, uniq } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Account } from '@shared/imports/account'
import { byteToLevel, topLevel } from '@shared/patterns/frame'
import { limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { slowestOf } from '../../analysis/edges/edge'
import type { Edge } from '../../analysis/edges/edge'
import { edgeStep } from '../../checks/photodiode/edge-step'
import type { Transition } from '../../checks/photodiode/edge-step'
import { edgeReading } from '../../checks/photodiode/traces'
import { dropSteadySamples, signalGroups } from '../../checks/power/sequence-captures'
import type { Imported } from '../imported'
import { accountOf, accountOfLight } from './account'
import type { Capture } from './capture'
import { flickerReading, steadyChannelOf } from './flicker-reading'
import { toTrace } from './trace'
import { channelNamed, transitionsIn } from './transitions'
import type { EdgeOptions } from './transitions'

export interface CaptureRoles extends EdgeOptions {
  /** For a power sequence: the channel of each signal, where the file does not name it so. */
  signals?: Record<string, string>
}

/** An edge that could serve a step. */
export interface Candidate extends Transition {
  edge: Edge
  signKnown: boolean
  /** The file does not state the levels. */
  assumed?: boolean
  source: string
}

type Used = Imported & { account: Account }

/** Smaller steps in the same capture are between greys, whose levels it does not state. */
const FULL_SWING_SHARE = 0.9
/** Of the level: a step this slight is not black to white, if another capture has one this deep. */
const DEPTH = { slight: 0.25, deep: 0.75 }

export const sequenceSignals = (spec: Spec): string[] =>
  uniq([
    ...spec.rails.map(({ id }) => id),
    ...signalGroups(spec).flat(),
    ...limitsOf(spec, 'interval').flatMap(({ method }) => [method.from.signal, method.to.signal])
  ])

function asSequence(
  capture: Capture,
  spec: Spec,
  { signals = {} }: CaptureRoles
): Used | undefined {
  const known = sequenceSignals(spec)
  const unknown = Object.keys(signals).find((signal) => !known.includes(signal))
  if (unknown)
    throw new InputError(`${spec.model} has no signal "${unknown}". Use: ${known.join(', ')}.`)
  // Light and a power cycle may come in one import; the light has too few channels for the signals.
  if (Object.keys(signals).length > capture.channels.length) return undefined
  const channels = known.flatMap((name) => {
    const given = signals[name]
    const channel = given
      ? channelNamed(capture, given)
      : capture.channels.find((each) => each.name.toLowerCase() === name)
    return channel ? [{ ...channel, name }] : []
  })
  const hasRail = channels.some(({ name }) => spec.rails.some(({ id }) => id === name))
  if (channels.length < 2 && !hasRail) return undefined
  if (new Set(channels.map(({ values }) => values)).size < channels.length)
    throw new InputError(
      `${capture.name}: two signals are given the same channel. Give each its own.`
    )
  const whole = toTrace({ ...capture, channels })
  const value = { kind: 'trace' as const, trace: dropSteadySamples(whole) }
  const title = `Power cycle on ${channels.map(({ name }) => name).join(', ')}`
  return {
    readings: [{ stepId: `sequence/${capture.name}`, title, source: capture.name, value }],
    notes: [],
    account: accountOf(capture, {
      purpose: 'the power sequence',
      meaningOf: (own) => channels.find(({ values }) => values === own.values)?.name,
      whyNot: `It is not named as a signal: ${known.join(', ')}`
    })
  }
}

function asFlicker(capture: Capture, roles: CaptureRoles): Used {
  const channels = roles.channel ? [channelNamed(capture, roles.channel)] : capture.channels
  const channel = steadyChannelOf(capture, channels)
  return {
    ...flickerReading(capture, channel),
    account: accountOfLight(capture, 'flicker', channel)
  }
}

const swingOf = ({ before, after }: Edge) => Math.abs(after - before)

/** What a capture can give a run: a power sequence, edges of light, or failing those, flicker. */
export function useCapture(
  capture: Capture,
  spec: Spec,
  roles: CaptureRoles
): Used & { candidates: Candidate[] } {
  const sequence = asSequence(capture, spec, roles)
  const found = sequence ? [] : transitionsIn(capture, roles)
  const [first] = found
  if (!first) return { ...(sequence ?? asFlicker(capture, roles)), candidates: [] }

  const widest = Math.max(...found.map(({ edge }) => swingOf(edge)))
  const candidates = found.flatMap(({ edge, channel, brightens }, index): Candidate[] => {
    if (channel.record) {
      const [from = 0, to = 0] = [channel.record.from, channel.record.to].map((byte) =>
        byteToLevel(byte, spec.depthBits)
      )
      const source = `${capture.name}, row ${channel.record.row}`
      return from === to ? [] : [{ from, to, edge, signKnown: true, source }]
    }
    if (edge.timing && swingOf(edge) < FULL_SWING_SHARE * widest) return []
    const [from, to] = brightens ? [0, topLevel(spec)] : [topLevel(spec), 0]
    const source = `${capture.name}, channel ${channel.name}, edge ${index + 1} of ${found.length}`
    return [{ from, to, edge, signKnown: Boolean(roles.polarity), assumed: true, source }]
  })
  const assumed = `${capture.name} states no grey levels. The largest edges on its channel ${first.channel.name} were taken to be between black and white, and its sensor to be within its linear range.`
  const account = accountOfLight(capture, 'response time', first.channel)
  return { readings: [], notes: first.channel.record ? [] : [assumed], candidates, account }
}

/** Of the repeats of one transition the slowest counts, so that none is hidden. */
function slowestRepeat(repeats: Candidate[], spec: Spec): Imported {
  const slowest = slowestOf(repeats.map(({ edge }) => edge))
  const chosen = repeats.find(({ edge }) => edge === slowest)
  if (!chosen) return { readings: [], notes: [] }
  const { id, title } = edgeStep(spec, chosen)
  const source = chosen.source + (repeats.length > 1 ? ` (the slowest of ${repeats.length})` : '')
  const untimed = repeats.filter(({ edge }) => !edge.timing).length
  const note = `${title}: ${untimed} of its ${repeats.length} captures could not be timed, and may have been slower.`
  return {
    readings: [{ stepId: id, title, source, value: edgeReading(chosen.edge, chosen.signKnown) }],
    notes: chosen.edge.timing && untimed > 0 ? [note] : []
  }
}

/** One reading for each transition. */
export function mergeEdges(candidates: Candidate[], spec: Spec): Imported {
  const depthOf = ({ edge }: Candidate) =>
    swingOf(edge) / Math.max(Math.abs(edge.before), Math.abs(edge.after))
  const anyDeep = candidates.some((each) => each.edge.timing && depthOf(each) > DEPTH.deep)
  const [slight, kept] = partition(
    candidates,
    (each) => anyDeep && Boolean(each.assumed) && depthOf(each) < DEPTH.slight
  )
  const leftOut = slight
    .slice(0, 1)
    .map(
      ({ source }) =>
        `Left out, as too slight to be between black and white: ${countOf(slight.length, 'step')} of light, the first in ${source}.`
    )
  const groups = groupBy(kept, ({ from, to }) => `${from} to ${to}`)
  const merged = Object.values(groups).map((repeats) => slowestRepeat(repeats, spec))
  return {
    readings: merged.flatMap(({ readings }) => readings),
    notes: [...leftOut, ...merged.flatMap(({ notes }) => notes)]
  }
}
