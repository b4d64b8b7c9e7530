import { BenchError } from '@shared/errors'
import type { Channel, Waveform } from '@shared/waveform'
import { oneAtATime } from '../../support/turns'
import type { Scpi } from '../transports/scpi'
import { indexesIn } from './dialect'
import type { Samples, ScopeDialect, Trigger, Window } from './dialect'
import type { CaptureSetup, Scope } from './scope'
import { SingleShot } from './single-shot'

const SCREEN_DIVISIONS = 8
/** One fewer, which leaves a little room for overshoot. */
const DIVISIONS_USED = 7
const VOLTS_PER_DIVISION = { finest: 0.001, coarsest: 1000 }
const MOST_SAMPLES = 12e6

type Span = CaptureSetup['channels'][number]

function windowOf({ durationS, samples, trigger }: CaptureSetup): Window {
  // Subtracting from zero, since negating would give -0.
  const startS = 0 - durationS * (trigger?.preTrigger ?? 0)
  return { startS, endS: startS + durationS, intervalS: durationS / samples }
}

/** A capture that starts at once is forced, with the level out of the signal's way until then. */
const idleTrigger = ({ channel, minV, maxV }: Span): Trigger => ({
  channel,
  slope: 'rising',
  levelV: maxV + (maxV - minV) / 20,
  preTrigger: 0
})

/** One order of capture for every family, with every count and setting checked. */
export class ScpiScope implements Scope {
  private readonly inTurn = oneAtATime()

  constructor(
    private readonly scpi: Scpi,
    private readonly dialect: ScopeDialect
  ) {}

  get identity() {
    return this.scpi.identity
  }

  get channelCount() {
    return this.dialect.channelCount
  }

  /** A capture that its caller gave up on may still be under way, so each waits its turn. */
  capture(setup: CaptureSetup, stimulus?: () => Promise<void>): Promise<Waveform> {
    return this.inTurn(() => this.captureNow(setup, stimulus))
  }

  close(): Promise<void> {
    return this.scpi.close()
  }

  private async captureNow(setup: CaptureSetup, stimulus?: () => Promise<void>): Promise<Waveform> {
    const [first] = setup.channels
    if (!first) throw new Error('A capture needs a channel.')
    const channels = setup.channels.map(({ channel }) => channel)
    const missing = [...channels, setup.trigger?.channel ?? 1].find((n) => n > this.channelCount)
    if (missing)
      throw new BenchError(
        'unsupported',
        `${this.scpi.subject} has ${this.channelCount} channels, so no channel ${missing}. Choose another in the bench's set-up.`
      )
    if (setup.samples > MOST_SAMPLES)
      throw new BenchError(
        'unsupported',
        `No scope's memory is used beyond ${MOST_SAMPLES} samples.`
      )
    const window = windowOf(setup)
    await this.dialect.prepare(setup.channels)
    for (const span of setup.channels) await this.fit(span)
    const recordMs = 1000 * (await this.dialect.setHorizontal(window, channels))
    await this.dialect.setTrigger(setup.trigger ?? idleTrigger(first))

    await new SingleShot(this.scpi, this.dialect, recordMs).take(setup.trigger, stimulus)
    return this.readWaveform(channels, window, setup.samples)
  }

  /** The offset that a scope allows grows with its scale, so coarsen until the span is on screen. */
  private async fit({ channel, minV, maxV }: Span): Promise<void> {
    const centerV = (minV + maxV) / 2
    let voltsPerDivision = Math.max((maxV - minV) / DIVISIONS_USED, VOLTS_PER_DIVISION.finest)
    for (; voltsPerDivision <= VOLTS_PER_DIVISION.coarsest; voltsPerDivision *= 2) {
      const taken = await this.dialect.setVertical(channel, { voltsPerDivision, centerV })
      const reachV = Math.abs(taken.centerV - centerV) + (maxV - minV) / 2
      if (reachV <= (SCREEN_DIVISIONS / 2) * taken.voltsPerDivision) return
    }
    throw new BenchError(
      'range',
      `${this.scpi.subject} cannot show ${minV} to ${maxV} V on channel ${channel}. Use a probe with more attenuation, and set its ratio on the scope.`
    )
  }

  private async readWaveform(numbers: number[], window: Window, least: number): Promise<Waveform> {
    const records: Samples[] = []
    for (const number of numbers)
      records.push(crop(await this.dialect.read(number, window), window))
    const [{ startS, intervalS, volts }] = records as [Samples]
    const wanted = Math.max(least, (window.endS - window.startS) / intervalS)
    // Rounding at the window's two ends may cost a sample each.
    const short = records.find(
      (record) => !(record.volts.length >= wanted - 2) || record.volts.length !== volts.length
    )
    if (short)
      throw new BenchError(
        'protocol',
        `${this.scpi.subject} gave ${short.volts.length} samples where ${Math.round(wanted)} were needed. Its memory may be too small for this capture; switch off its decoders and digital channels.`
      )
    const channels = records.map((record, index) => toChannel(`CH${numbers[index]}`, record))
    return { startS, intervalS, channels }
  }
}

function crop(samples: Samples, window: Window): Samples {
  const { first, end } = indexesIn(window, { ...samples, count: samples.volts.length })
  const startS = samples.startS + first * samples.intervalS
  return { ...samples, startS, volts: samples.volts.subarray(first, Math.max(first, end)) }
}

function toChannel(name: string, { volts, rangeV }: Samples): Channel {
  const [lowV, highV] = [Math.fround(rangeV[0]), Math.fround(rangeV[1])]
  return { name, values: volts, clipped: volts.some((value) => value <= lowV || value >= highV) }
}
