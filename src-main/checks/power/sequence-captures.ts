import type { ReadingValue, Trace } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { controlLinesOf, hasBacklight } from '@shared/spec/signals'
import { sampleTimeS } from '@shared/waveform'
import { rangeOf } from '../../analysis/signal'
import { likelyVolts, railChannel } from '../../benches/rails'
import { mainRail } from '../../benches/sequence-gaps'
import { supplyDrivers } from '../../devices/supplies'
import type { Step, StepContext } from '../check'
import { idInMode, titleInMode, usualAndModesOf } from '../in-mode'
import { captureProbes, placeProbes, railSpan, slopeOf } from './probing'
import type { Probe } from './probing'
import { railTitle } from './steady'

const CHANNELS = 4
/** Samples that move less than this share of a channel's swing, or these volts, are not worth storing. */
const DEADBAND_SHARE = 0.025
const DEADBAND_V = 0.1
const PLACES: Record<string, string> = {
  video: 'a video line (DE, or one wire of a link pair)',
  backlight: "the backlight's enable input",
  pwm: "the backlight's PWM input",
  hpd: 'the HPD line'
}

/** The signals of each capture. All have the main rail, against which the others are timed. */
export function signalGroups(spec: Spec, mode?: string): string[][] {
  const vdd = mainRail(spec)
  const groups = [[vdd, 'video', ...(hasBacklight(spec) ? ['backlight'] : [])]]
  const timed = limitsOf(spec, 'interval').filter((limit) => limit.mode === mode)
  // A control line that no interval names must still not be driven while the panel is off.
  const together = [
    ...timed.map(({ method }) => [method.from.signal, method.to.signal]),
    ...controlLinesOf(spec).map(({ id }) => [id])
  ]
  for (const signals of together) {
    const joined = (group: string[]) => [...new Set([...group, ...signals])]
    const index = groups.findIndex((group) => joined(group).length <= CHANNELS)
    groups[index < 0 ? groups.length : index] = joined(groups[index] ?? [vdd])
  }
  return groups
}

export const sequenceStepId = (signals: string[], mode?: string): string =>
  idInMode(`sequence/${signals.join('+')}`, mode)

function probeOf(spec: Spec, signal: string): Probe {
  const line = controlLinesOf(spec).find(({ id }) => id === signal)
  const place = line
    ? `the ${line.title.toLowerCase()} line (${signal.toUpperCase()})`
    : PLACES[signal]
  if (place) return { signal, place, minV: -0.5, maxV: 5.5 }
  const volts = likelyVolts(spec, signal)
  return { signal, place: `the ${railTitle(spec, signal)}`, ...railSpan(volts) }
}

/** Keeps each sample that moves, with its neighbour, so that edges stay exact in a fraction of the size. */
export function dropSteadySamples(trace: Trace): Trace {
  const count = trace.channels[0]?.values.length ?? 0
  // Three at each end, so that a noisy first or last sample can be told from an edge.
  const ends = [0, 1, 2, count - 3, count - 2, count - 1]
  const kept = new Set(ends.filter((index) => index >= 0 && index < count))
  for (const { values } of trace.channels) {
    const { min, max } = rangeOf(values)
    const deadband = Math.max(DEADBAND_SHARE * (max - min), DEADBAND_V)
    let level = values[0] ?? 0
    values.forEach((value, index) => {
      if (Math.abs(value - level) <= deadband) return
      kept
        .add(index - 1)
        .add(index)
        .add(Math.min(index + 1, count - 1))
      level = value
    })
  }
  const indexes = [...kept].sort((a, b) => a - b)
  return {
    ...trace,
    timesS: indexes.map((index) => sampleTimeS(trace, index)),
    channels: trace.channels.map((channel) => ({
      ...channel,
      values: indexes.map((index) => channel.values[index] ?? 0)
    }))
  }
}

async function captureCycle(context: StepContext, signals: string[]): Promise<ReadingValue> {
  const { spec, bench } = context
  const probes = signals.map((signal) => probeOf(spec, signal))
  if ((bench.scope?.channelCount ?? 0) < signals.length) {
    const text = `Capture one power cycle, off and then on, with a scope or a logic analyser on ${probes.map(({ place }) => place).join('; ')}. Then pick the file.`
    return { kind: 'trace', trace: (await context.ask({ kind: 'capture', text, signals })).trace }
  }
  // A person at a switch needs longer than a supply does, and so does a supply that must be paced.
  const supplyS = supplyDrivers[bench.setup.supply?.driver ?? '']?.pauseMs ? 8 : 4
  const durationS = railChannel(bench.setup, mainRail(spec)) ? supplyS : 12
  const levelV = likelyVolts(spec, mainRail(spec)) / 2
  const trigger = { slope: slopeOf(levelV, false), levelV, preTrigger: 0.3 }
  const window = { durationS, samples: durationS * 15_000, trigger }
  await placeProbes(context, probes)
  const trace = await captureProbes(context, probes, window, () => context.cyclePower())
  return { kind: 'trace', trace: dropSteadySamples(trace) }
}

export const sequenceSteps = (spec: Spec): Step[] =>
  usualAndModesOf(limitsOf(spec, 'interval')).flatMap((mode) =>
    signalGroups(spec, mode).map((signals): Step => ({
      id: sequenceStepId(signals, mode),
      title: titleInMode(spec, `Power cycle on ${signals.join(', ')}`, mode),
      phase: 'power',
      mode,
      pattern: 'white',
      estimateMs: 60_000,
      take: (context) => captureCycle(context, signals)
    }))
  )
