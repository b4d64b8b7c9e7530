// Siglent SDS2000X Plus and X HD: the newer command set with its binary descriptor, as libscopehal uses it.
import { decimal } from '../../transports/numbers'
import type { Scpi } from '../../transports/scpi'
import { readCounted } from '../block'
import { allChannels, channelCountOf, depthFor, scpiNumber } from '../dialect'
import type { Samples, ScopeDialect } from '../dialect'
import { setVertical } from '../shared-commands'
import { depthName, scaleAroundTriggerS, sharesMemory, STATES, toSamples } from './common'

const DIVISIONS = 10
const CODES_PER_DIVISION = 30
const DEPTHS = [1e4, 1e5, 1e6, 1e7]
const MEMORY_SAMPLES = 2e8
const DESCRIPTOR_BYTES = 346
/** Where the descriptor keeps each 32-bit float. */
const AT = { voltsPerDivision: 156, offsetV: 160, intervalS: 176, probe: 328 }

function parseSampleCount(reply: string): number | undefined {
  const count = decimal(reply)
  return count >= 1 && count <= MEMORY_SAMPLES ? count : undefined
}

async function readChannel(scpi: Scpi, channel: number): Promise<Samples> {
  await scpi.write(
    `:WAV:SOUR C${channel}`,
    ':WAV:WIDT BYTE',
    ':WAV:INT 1',
    ':WAV:STAR 0',
    ':WAV:POIN 0'
  )
  const descriptor = await readCounted(scpi, ':WAV:PRE?', DESCRIPTOR_BYTES)
  const field = (name: keyof typeof AT) => descriptor.readFloatLE(AT[name])
  const count = await scpi.query(':ACQ:POIN?', parseSampleCount)
  const pageSamples = await scpi.query(':WAV:MAXP?', parseSampleCount)
  const pages: Buffer[] = []
  for (let start = 0; start < count; start += pageSamples) {
    await scpi.write(`:WAV:STAR ${start}`)
    pages.push(await readCounted(scpi, ':WAV:DATA?', Math.min(pageSamples, count - start)))
  }
  const voltsPerCode = (field('voltsPerDivision') / CODES_PER_DIVISION) * field('probe')
  const offsetV = field('offsetV') * field('probe')
  return toSamples(
    Buffer.concat(pages),
    field('intervalS'),
    (code) => code * voltsPerCode - offsetV
  )
}

export function sds2000Dialect(scpi: Scpi): ScopeDialect {
  const channelCount = channelCountOf(scpi.identity.model)
  return {
    channelCount,
    async prepare(channels) {
      await scpi.write('CHDR OFF', ':TRIG:MODE AUTO', ':ACQ:TYPE NORM')
      for (const number of allChannels(channelCount)) {
        const used = channels.find(({ channel }) => channel === number)
        await scpi.write(`:CHAN${number}:SWIT ${used ? 'ON' : 'OFF'}`)
        if (!used) continue
        // A 50 Ω input would burn out on a supply rail.
        await scpi.write(`:CHAN${number}:IMP ONEM`, `:CHAN${number}:INV OFF`)
        await scpi.write(`:CHAN${number}:COUP ${used.coupling === 'ac' ? 'AC' : 'DC'}`)
      }
    },
    setVertical: (channel, vertical) => setVertical(scpi, channel, vertical, -1),
    async setHorizontal(window, channels) {
      const scaleS = scaleAroundTriggerS(window, DIVISIONS)
      // On an SDS2000X, a channel whose neighbour is off has twice the memory.
      const doubled = /^SDS2/i.test(scpi.identity.model) && !sharesMemory(channels)
      const depths = DEPTHS.map((depth) => (doubled ? 2 * depth : depth))
      await scpi.write(`:ACQ:MDEP ${depthName(depthFor(depths, scaleS * DIVISIONS, window))}`)
      await scpi.write(`:TIM:SCAL ${scpiNumber(scaleS)}`, ':TIM:DEL 0')
      return scaleS * DIVISIONS
    },
    setTrigger: ({ channel, slope, levelV }) =>
      scpi.write(
        ':TRIG:TYPE EDGE',
        ':TRIG:EDGE:COUP DC',
        `:TRIG:EDGE:SOUR C${channel}`,
        `:TRIG:EDGE:SLOP ${slope === 'rising' ? 'RIS' : 'FALL'}`,
        `:TRIG:EDGE:LEV ${scpiNumber(levelV)}`
      ),
    arm: () => scpi.write(':TRIG:MODE AUTO', ':TRIG:MODE SING'),
    state: () => scpi.choice(':TRIG:STAT?', STATES),
    forceTrigger: () => scpi.write(':TRIG:MODE FTRIG'),
    read: (channel) => readChannel(scpi, channel)
  }
}
