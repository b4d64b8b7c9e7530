// Rigol DS1000Z, DHO and MHO900 series, after the DS1000Z and DHO800/900 Programming Guides.
import { BenchError } from '@shared/errors'
import type { Scpi, ScpiDriver } from '../transports/scpi'
import { ScpiScope } from './capture'
import { channelCountOf, depthFor, indexesIn, nextStep, scpiNumber } from './dialect'
import type { Samples, ScopeDialect, ScopeState, Window } from './dialect'
import { readPreamble } from './preamble'
import { RigolLink } from './rigol-link'
import type { Scope } from './scope'
import { edgeTrigger, setVertical, showChannels } from './shared-commands'

const PAGE_BYTES = 250_000
const SCREEN_POINTS = 1200
const ONE_MEGOHM_ONLY = /1\d{3}Z|DHO([89]\d\d|1\d{3})(?!\d)/i
const STATES: Record<string, ScopeState> = {
  RUN: 'filling',
  AUTO: 'filling',
  WAIT: 'waiting',
  TD: 'triggered',
  STOP: 'stopped'
}

interface Series {
  divisions: number
  sampleBytes: 1 | 2
  /** Faster than this, it may sample at as little as half of depth / screen time. */
  exactUpToHz: number
  depths(channelsOn: number): number[]
}

const DS1000Z: Series = {
  divisions: 12,
  sampleBytes: 1,
  exactUpToHz: 1e7,
  // The channels share one memory, and three take as much of it as four.
  depths: (channelsOn) =>
    [12e3, 12e4, 12e5, 12e6].map((depth) => depth / (channelsOn > 2 ? 4 : channelsOn))
}
const DHO: Series = {
  divisions: 10,
  sampleBytes: 2,
  exactUpToHz: 1e5,
  depths: (channelsOn) => [1e3, 1e4, 1e5, 1e6, ...(channelsOn > 2 ? [] : [1e7])]
}

async function readChannel(
  scpi: Scpi,
  link: RigolLink,
  { sampleBytes }: Series,
  channel: number,
  window: Window
): Promise<Samples> {
  // After paging, a DHO reports the page's size as the depth until the mode is switched.
  await link.confirm(`:WAV:SOUR CHAN${channel}`, ':WAV:MODE NORM', ':WAV:MODE RAW')
  await link.confirm(`:WAV:FORM ${sampleBytes === 1 ? 'BYTE' : 'WORD'}`)
  const preamble = await readPreamble(scpi, sampleBytes - 1)
  // No depth is that small, and with the count wrong the time axis cannot be trusted either.
  if (preamble.count === SCREEN_POINTS)
    throw new BenchError(
      'unsupported',
      `${scpi.subject} has firmware ${scpi.identity.firmware}, which does not say how many samples its memory holds. Update the scope's firmware.`
    )
  const { intervalS, yIncrement, yOrigin, yReference } = preamble
  const toVolts = (code: number) => (code - yOrigin - yReference) * yIncrement
  const { first, end } = indexesIn(window, preamble)
  const volts = new Float32Array(Math.max(0, end - first))
  const pageSamples = PAGE_BYTES / sampleBytes
  for (let done = 0; done < volts.length; done += pageSamples) {
    const count = Math.min(pageSamples, volts.length - done)
    const start = first + done + 1
    // The start may never pass the stop, not even between two commands.
    await link.confirm(':WAV:STAR 1', `:WAV:STOP ${start + count - 1}`, `:WAV:STAR ${start}`)
    const page = await link.data(count * sampleBytes)
    for (let index = 0; index < count; index++)
      volts[done + index] = toVolts(page.readUIntLE(index * sampleBytes, sampleBytes))
  }
  // A DHO's words stop at 0xFFFF, and the last step below that counts too. Others fill one byte.
  const rangeV = [toVolts(0), toVolts(yReference > 0xff ? 0xfff0 : 0xff)] as const
  return { startS: preamble.startS + first * intervalS, intervalS, volts, rangeV }
}

function rigolDialect(scpi: Scpi): ScopeDialect {
  const { model } = scpi.identity
  const series = /1\d{3}Z/i.test(model) ? DS1000Z : DHO
  const channelCount = channelCountOf(model)
  const link = new RigolLink(scpi)
  return {
    channelCount,
    async prepare(channels) {
      await link.confirm(':TRIG:SWE AUTO')
      await scpi.write('*CLS', ':TIM:MODE MAIN', ':TIM:DEL:ENAB OFF', ':ACQ:TYPE NORM')
      // From 50 ms a division a DHO rolls by itself, and then takes no trigger.
      if (series === DHO) await scpi.write(':TIM:ROLL 0')
      // The depth can be set only while the scope runs.
      await scpi.write(':RUN')
      await showChannels(scpi, channelCount, channels)
      for (const { channel, coupling = 'dc' } of channels) {
        // A 50 Ω input would burn out on a supply rail.
        if (!ONE_MEGOHM_ONLY.test(model)) await link.confirm(`:CHAN${channel}:IMP OMEG`)
        await link.confirm(`:CHAN${channel}:COUP ${coupling.toUpperCase()}`)
      }
    },
    setVertical: (channel, vertical) => setVertical(scpi, channel, vertical, -1),
    async setHorizontal(window, channels) {
      const scaleS = nextStep((window.endS - window.startS) / series.divisions)
      const screenS = scaleS * series.divisions
      const marginAt = (rateHz: number) => (rateHz > series.exactUpToHz * (1 + 1e-9) ? 2 : 1)
      const depths = series.depths(channels.length)
      const depth = depthFor(depths, screenS * marginAt(1 / window.intervalS), window)
      await scpi.errors()
      await scpi.set(
        `:TIM:MAIN:SCAL ${scpiNumber(scaleS)}`,
        `:TIM:MAIN:OFFS ${scpiNumber(window.startS + screenS / 2)}`,
        `:ACQ:MDEP ${depth}`
      )
      return (link.recordS = screenS * marginAt(depth / screenS))
    },
    async setTrigger(trigger) {
      const [source, slope, level] = edgeTrigger(trigger)
      await scpi.set(':TRIG:MODE EDGE', ':TRIG:COUP DC')
      await link.confirm(source, slope)
      await scpi.set(level)
    },
    async arm() {
      // Running first discards the capture before.
      await scpi.set(':RUN')
      await link.confirmBy(':SING', ':TRIG:SWE?', 'SING')
    },
    state: () => scpi.choice(':TRIG:STAT?', STATES),
    forceTrigger: () => scpi.write(':TFOR'),
    read: (channel, window) => readChannel(scpi, link, series, channel, window)
  }
}

export const rigol: ScpiDriver<Scope> = {
  title: 'Rigol DS1000Z, DHO or MHO900 scope',
  models: /^rigol.*,((DS|MSO)1\d{3}Z|DHO\d|MHO9\d\d?(?!\d))/i,
  family: /^rigol.*,(DS|MSO|DHO|HDO|MHO)\d/i,
  tcpPort: 5555,
  open: (scpi) => Promise.resolve(new ScpiScope(scpi, rigolDialect(scpi)))
}
