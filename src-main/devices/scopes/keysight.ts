// Keysight InfiniiVision X-Series, after the 4000 X-Series Programmer's Guide.
import { BenchError } from '@shared/errors'
import type { Scpi, ScpiDriver } from '../transports/scpi'
import { readCounted } from './block'
import { ScpiScope } from './capture'
import { channelCountOf, nextStep, scpiNumber } from './dialect'
import type { Samples, ScopeDialect, Window } from './dialect'
import { readPreamble } from './preamble'
import type { Scope } from './scope'
import { edgeTrigger, setVertical, showChannels } from './shared-commands'

const RUN_BIT = 8
const WORD_FORMAT = 1
const HOLE = 0
const CLIPPED_CODES = [0x0100, 0xff00] as const
/** The record is a little longer than the window, so that rounding costs no samples at its ends. */
const RECORD_MARGIN = 1.02

async function readChannel(scpi: Scpi, channel: number, window: Window): Promise<Samples> {
  // The scope thins its memory by a whole factor, which gives as few as half of what was asked.
  const points = nextStep(Math.max(100, (2.1 * (window.endS - window.startS)) / window.intervalS))
  await scpi.set(`:WAV:SOUR CHAN${channel}`, ':WAV:FORM WORD', ':WAV:UNS ON', ':WAV:BYT LSBF')
  await scpi.write(':WAV:POIN:MODE RAW', `:WAV:POIN ${points}`)
  await scpi.errors()
  const { count, startS, intervalS, yIncrement, yOrigin, yReference } = await readPreamble(
    scpi,
    WORD_FORMAT
  )
  const block = await readCounted(scpi, ':WAV:DATA?', count * 2)
  const toVolts = (code: number) => (code - yReference) * yIncrement + yOrigin
  const volts = new Float32Array(count)
  for (let index = 0; index < count; index++) {
    const code = block.readUInt16LE(index * 2)
    if (code === HOLE)
      throw new BenchError(
        'protocol',
        `${scpi.subject} has gaps in its record of channel ${channel}. Leave its keys alone during a capture, and try again.`
      )
    volts[index] = toVolts(code)
  }
  return {
    startS,
    intervalS,
    volts,
    rangeV: [toVolts(CLIPPED_CODES[0]), toVolts(CLIPPED_CODES[1])]
  }
}

function keysightDialect(scpi: Scpi): ScopeDialect {
  const channelCount = channelCountOf(scpi.identity.model)
  let armed = false
  let triggered = false
  return {
    channelCount,
    async prepare(channels) {
      await scpi.write('*CLS', ':TIM:MODE MAIN', ':ACQ:TYPE NORM', ':TRIG:SWE NORM')
      await showChannels(scpi, channelCount, channels)
      // A 50 Ω input would burn out on a supply rail.
      for (const { channel } of channels) await scpi.write(`:CHAN${channel}:IMP ONEM`)
    },
    setVertical: (channel, vertical) => setVertical(scpi, channel, vertical, 1),
    async setHorizontal({ startS, endS }) {
      const recordS = (endS - startS) * RECORD_MARGIN
      await scpi.errors()
      await scpi.set(':TIM:REF CENT', `:TIM:RANG ${scpiNumber(recordS)}`)
      await scpi.set(`:TIM:POS ${scpiNumber((startS + endS) / 2)}`)
      return recordS
    },
    setTrigger: (trigger) =>
      scpi.set(':TRIG:MODE EDGE', ':TRIG:EDGE:COUP DC', ...edgeTrigger(trigger)),
    async arm() {
      await scpi.write(':STOP')
      // Reading the two event registers clears what the capture before left in them.
      for (const query of ['*OPC?', ':AER?', ':TER?']) await scpi.number(query)
      armed = triggered = false
      await scpi.write(':SING')
    },
    async state() {
      armed ||= (await scpi.number(':AER?')) === 1
      if (!armed) return 'filling'
      if (!((await scpi.number(':OPER:COND?')) & RUN_BIT)) return 'stopped'
      triggered ||= (await scpi.number(':TER?')) === 1
      return triggered ? 'triggered' : 'waiting'
    },
    forceTrigger: () => scpi.write(':TRIG:FORC'),
    read: (channel, window) => readChannel(scpi, channel, window)
  }
}

export const keysight: ScpiDriver<Scope> = {
  title: 'Keysight InfiniiVision X scope',
  models: /^(keysight|agilent).*,(DSO|MSO|EDU)[- ]?X/i,
  family: /^(keysight|agilent).*,(DSO|MSO|EDU[- ]?X|HD3)/i,
  tcpPort: 5025,
  open: (scpi) => Promise.resolve(new ScpiScope(scpi, keysightDialect(scpi)))
}
