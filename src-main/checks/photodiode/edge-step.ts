import { topLevel } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'
import type { ReadingValue } from '@shared/runs/reading'
import { CENTER } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { rises, seemsInverted, slowestOf } from '../../analysis/edges/edge'
import type { Edge, EdgeFlag } from '../../analysis/edges/edge'
import { findEdges } from '../../analysis/edges/find'
import { measureEdge } from '../../analysis/edges/measure'
import type { Sensor } from '../../analysis/edges/measure'
import { signalOf } from '../../analysis/signal'
import type { Signal } from '../../analysis/signal'
import type { Bench } from '../../benches/bench'
import { OUTPUT_DEADLINE_MS } from '../check'
import type { Step, StepContext } from '../check'
import { titleInMode } from '../in-mode'
import { patternAt } from '../levels'
import { edgeStepId } from '../readings'
import { assertSeen, captureLight, findLevel, photodiodeChannel, spanOver, widen } from './capture'
import type { Level, VoltSpan } from './capture'
import { edgeFigure } from './edge-figure'
import { edgeReading } from './traces'

export interface Transition {
  from: number
  to: number
  mode?: string
}

/** Each is tried in turn, until the panel settles within one. */
const WINDOWS_S = [0.2, 0.6, 2]
/** A longer window lets a tail or an overshoot die away, and has another sample rate. */
const WORTH_ANOTHER_WINDOW: EdgeFlag[] = ['unsettled', 'no-edge', 'ac-coupled', 'aliased']
const SAMPLES = 20_000
const PRE_TRIGGER = 0.25
const FLIP_SETTLE_MS = 400

export const describeTransition = (spec: Spec, { from, to }: Transition): string =>
  `${patternAt(spec, from)} to ${patternAt(spec, to)}`.replaceAll('gray:', 'grey ')

export const capturesItself = ({ scope, output }: Bench): boolean =>
  Boolean(scope) && output.capabilities.anyPicture

/** Undefined where ripple on the first picture would trigger the scope by itself. */
function triggerFor(bench: Bench, first: Level, second: Level) {
  const levelV = (first.meanV + second.meanV) / 2
  const clearanceV = Math.abs(second.meanV - first.meanV) / 5
  if (levelV > first.minV - clearanceV && levelV < first.maxV + clearanceV) return undefined
  const slope = second.meanV > first.meanV ? ('rising' as const) : ('falling' as const)
  return { channel: photodiodeChannel(bench), slope, levelV, preTrigger: PRE_TRIGGER }
}

/** The edge in a capture of one transition; if there is none, the whole capture with its flags. */
function edgeIn(signal: Signal, sensor: Sensor): Edge {
  const [first, ...others] = findEdges(signal, sensor)
  // Several edges where one was asked for show a fault, and the first has its name.
  if (first && (others.length === 0 || !first.timing)) return first
  return measureEdge(signal, sensor)
}

async function captureEdge(context: StepContext, { from, to }: Transition): Promise<Edge> {
  const { bench, spec } = context
  const frameAt = (level: number) => buildPattern(patternAt(spec, level), spec)
  const onOutput = (work: () => Promise<void>) =>
    context.during('the picture to change', OUTPUT_DEADLINE_MS, work)
  const settleOn = async (index: 0 | 1, durationMs = FLIP_SETTLE_MS) => {
    await onOutput(() => bench.output.flip(index))
    await context.wait('the panel to settle', durationMs)
  }
  await onOutput(() => bench.output.preload(frameAt(from), frameAt(to)))
  await settleOn(0)
  const first = await findLevel(context)
  await settleOn(1)
  const second = await findLevel(context)
  assertSeen(bench, first, second)

  const trigger = triggerFor(bench, first, second)
  const attempt = async (span: VoltSpan, windowsS: number[]): Promise<Edge> => {
    const [windowS = 0, ...longer] = windowsS
    await settleOn(0, Math.max(FLIP_SETTLE_MS, 1000 * windowS))
    // With no trigger the capture starts at once, and must allow for the output's delay.
    const setup = { span, trigger, samples: SAMPLES, durationS: trigger ? windowS : 2 * windowS }
    const { signal, clipped } = await captureLight(context, setup, async () => {
      if (!trigger) await bench.clock.sleep(1000 * windowS * PRE_TRIGGER, context.signal)
      await bench.output.flip(1)
    })
    const edge = edgeIn(signal, { clipped })
    const cutShort = edge.flags.some((flag) => WORTH_ANOTHER_WINDOW.includes(flag))
    return cutShort && !clipped && longer.length > 0 ? attempt(span, longer) : edge
  }
  const both = spanOver(first, second)
  const edge = await attempt(widen(both, 0.15), WINDOWS_S)
  // Overdrive can pass the final level by a whole step.
  return edge.flags.includes('clipped') ? attempt(widen(both, 1.5), WINDOWS_S) : edge
}

/** A capture with edges both ways does not say which of them is the one asked for. */
async function askForEdge(context: StepContext, transition: Transition): Promise<ReadingValue> {
  const { trace } = await context.ask({
    kind: 'capture',
    text: `With a photodiode at the centre, capture the change from ${describeTransition(context.spec, transition)}, with steady light before and after it. Then choose the file.`,
    signals: ['photodiode']
  })
  const [channel] = trace.channels
  if (!channel || channel.values.length < 2)
    return { kind: 'error', reason: 'The capture holds no samples.' }
  const [signal, sensor] = [signalOf(trace, channel), { clipped: channel.clipped }]
  const edges = findEdges(signal, sensor)
  const oneWay = new Set(edges.map(rises)).size <= 1
  const brightens = transition.to > transition.from
  const wanted = edges.filter(
    (edge) => oneWay || (rises(edge) !== seemsInverted(edge)) === brightens
  )
  return edgeReading(slowestOf(wanted) ?? measureEdge(signal, sensor), oneWay)
}

/** The capture of one transition, by the bench's scope if it can and from a file if not. */
export function edgeStep(spec: Spec, transition: Transition): Step {
  const { from, to, mode } = transition
  const title = `Response, ${describeTransition(spec, transition)}`
  // The runner holds this pattern against the output's depth, so it must be the grey if there is one.
  const shown = [from, to].find((level) => level !== 0 && level !== topLevel(spec)) ?? from
  return {
    id: edgeStepId(from, to, mode),
    title: titleInMode(spec, title, mode),
    phase: 'bench',
    mode,
    aim: { sensor: 'photodiode', point: CENTER },
    pattern: patternAt(spec, shown),
    estimateMs: 12_000,
    source: (bench) => (capturesItself(bench) && bench.scope?.identity.model) || 'capture file',
    async take(context) {
      if (!capturesItself(context.bench)) return askForEdge(context, transition)
      const edge = await captureEdge(context, transition)
      const live = edge.timing && { label: title, value: edge.timing.timeMs, unit: 'ms' }
      if (live) context.live(live, edgeFigure('live', title, edge, to > from))
      return edgeReading(edge)
    }
  }
}
