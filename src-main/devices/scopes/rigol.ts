// Rigol DS1000Z and DHO series, after the DS1000Z and DHO800/900 Programming Guides.
import type { Scpi, ScpiDriver } from '../transports/scpi'
import { readCounted } from './block'
import { ScpiScope } from './capture'
import { channelCountOf, depthFor, indexesIn, nextStep, scpiNumber } from './dialect'
import type { Samples, ScopeDialect, ScopeState, Window } from './dialect'
import { readPreamble } from './preamble'
import type { Scope } from './scope'
import { edgeTrigger, setVertical, showChannels } from './shared-commands'

const PAGE_BYTES = 250_000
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
  depths(channelsOn: number): number[]
}

const DS1000Z: Series = {
  divisions: 12,
  sampleBytes: 1,
  // The channels share one memory, and three take as much of it as four.
  depths: (channelsOn) =>
    [12e3, 12e4, 12e5, 12e6].map((depth) => depth / (channelsOn > 2 ? 4 : channelsOn))
}
const DHO: Series = { divisions: 10, sampleBytes: 2, depths: () => [1e3, 1e4, 1e5, 1e6] }

async function readChannel(
  scpi: Scpi,
  { sampleBytes }: Series,
  channel: number,
  window: Window
): Promise<Samples> {
  // After paging, a DHO reports the page's size as the depth until the mode is switched.
  await scpi.write(`:WAV:SOUR CHAN${channel}`, ':WAV:MODE NORM', ':WAV:MODE RAW')
  await scpi.write(`:WAV:FORM ${sampleBytes === 1 ? 'BYTE' : 'WORD'}`)
  const preamble = await readPreamble(scpi, sampleBytes - 1)
  const { intervalS, yIncrement, yOrigin, yReference } = preamble
  const toVolts = (code: number) => (code - yOrigin - yReference) * yIncrement
  const { first, end } = indexesIn(window, preamble)
  const volts = new Float32Array(Math.max(0, end - first))
  const pageSamples = PAGE_BYTES / sampleBytes
  for (let done = 0; done < volts.length; done += pageSamples) {
    const count = Math.min(pageSamples, volts.length - done)
    const start = first + done + 1
    // The start may never pass the stop, not even between two commands.
    await scpi.write(':WAV:STAR 1', `:WAV:STOP ${start + count - 1}`, `:WAV:STAR ${start}`)
    const page = await readCounted(scpi, ':WAV:DATA?', count * sampleBytes)
    for (let index = 0; index < count; index++)
      volts[done + index] = toVolts(page.readUIntLE(index * sampleBytes, sampleBytes))
  }
  // Twelve bits fill the top of a word, so its highest code is 0xFFF0.
  const rangeV = [toVolts(0), toVolts(sampleBytes === 1 ? 0xff : 0xfff0)] as const
  return { startS: preamble.startS + first * intervalS, intervalS, volts, rangeV }
}

function rigolDialect(scpi: Scpi): ScopeDialect {
  const series = /DHO/i.test(scpi.identity.model) ? DHO : DS1000Z
  const channelCount = channelCountOf(scpi.identity.model)
  return {
    channelCount,
    async prepare(channels) {
      await scpi.write('*CLS', ':TIM:MODE MAIN', ':TIM:DEL:ENAB OFF', ':ACQ:TYPE NORM')
      // From 50 ms a division a DHO rolls by itself, and then takes no trigger.
      if (series === DHO) await scpi.write(':TIM:ROLL 0')
      // The depth can be set only while the scope runs.
      await scpi.write(':TRIG:SWE AUTO', ':RUN')
      await showChannels(scpi, channelCount, channels)
    },
    setVertical: (channel, vertical) => setVertical(scpi, channel, vertical, -1),
    async setHorizontal(window, channels) {
      const scaleS = nextStep((window.endS - window.startS) / series.divisions)
      const recordS = scaleS * series.divisions
      await scpi.errors()
      await scpi.set(
        `:TIM:MAIN:SCAL ${scpiNumber(scaleS)}`,
        `:TIM:MAIN:OFFS ${scpiNumber(window.startS + recordS / 2)}`,
        `:ACQ:MDEP ${depthFor(series.depths(channels.length), recordS, window)}`
      )
      return recordS
    },
    setTrigger: (trigger) => scpi.set(':TRIG:MODE EDGE', ':TRIG:COUP DC', ...edgeTrigger(trigger)),
    // Running first means that a STOP can only be this capture's, never the one before.
    arm: () => scpi.set(':RUN', ':SING'),
    state: () => scpi.choice(':TRIG:STAT?', STATES),
    forceTrigger: () => scpi.write(':TFOR'),
    read: (channel, window) => readChannel(scpi, series, channel, window)
  }
}

export const rigol: ScpiDriver<Scope> = {
  title: 'Rigol DS1000Z or DHO scope',
  models: /^rigol.*,((DS|MSO)1\d{3}Z|DHO\d)/i,
  family: /^rigol.*,(DS|MSO|DHO|HDO|MHO)\d/i,
  tcpPort: 5555,
  open: (scpi) => Promise.resolve(new ScpiScope(scpi, rigolDialect(scpi)))
}
