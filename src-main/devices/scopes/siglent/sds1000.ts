// Siglent SDS1000X-E, X-U and SDS2000X-E: the older command set, as libscopehal uses it.
import { decimal } from '../../transports/numbers'
import type { Scpi } from '../../transports/scpi'
import { readCounted } from '../block'
import { allChannels, channelCountOf, depthFor, scpiNumber } from '../dialect'
import type { ScopeDialect } from '../dialect'
import { depthName, scaleAroundTriggerS, sharesMemory, STATES, toSamples } from './common'

const DIVISIONS = 14
const CODES_PER_DIVISION = 25
const DEPTHS = [14e3, 14e4, 14e5, 14e6]
const PREFIXES: Record<string, number> = { m: 1e-3, k: 1e3, K: 1e3, M: 1e6, G: 1e9 }

/** Firmwares differ: 1.40E+05, 1.40E+05pts and 140Kpts are all seen. */
export function parseQuantity(reply: string): number | undefined {
  const [, number, prefix = ''] = /^(.*?\d)\s*([mkKMG]?)(?:pts|Sa\/s|Sa|V)?$/.exec(reply) ?? []
  const value = decimal(number) * (PREFIXES[prefix] ?? 1)
  return Number.isNaN(value) ? undefined : value
}

export function sds1000Dialect(scpi: Scpi): ScopeDialect {
  const channelCount = channelCountOf(scpi.identity.model)
  const quantity = (query: string) => scpi.query(query, parseQuantity)
  const vertical = async (channel: number) => ({
    voltsPerDivision: await quantity(`C${channel}:VDIV?`),
    centerV: -(await quantity(`C${channel}:OFST?`))
  })
  return {
    channelCount,
    async prepare(channels) {
      await scpi.write('CHDR OFF', 'TRMD AUTO', 'ACQW SAMPLING')
      for (const number of allChannels(channelCount)) {
        const used = channels.find(({ channel }) => channel === number)
        await scpi.write(`C${number}:TRA ${used ? 'ON' : 'OFF'}`)
        if (used)
          await scpi.write(
            `C${number}:CPL ${used.coupling === 'ac' ? 'A1M' : 'D1M'}`,
            `C${number}:INVS OFF`
          )
      }
    },
    async setVertical(channel, { voltsPerDivision, centerV }) {
      await scpi.write(`C${channel}:VDIV ${scpiNumber(voltsPerDivision)}`)
      await scpi.write(`C${channel}:OFST ${scpiNumber(-centerV)}`)
      return vertical(channel)
    },
    async setHorizontal(window, channels) {
      const scaleS = scaleAroundTriggerS(window, DIVISIONS)
      const depths = DEPTHS.map((depth) => (sharesMemory(channels) ? depth / 2 : depth))
      const depth = depthFor(depths, scaleS * DIVISIONS, window)
      await scpi.write(
        `MSIZ ${depthName(depth).toUpperCase()}`,
        `TDIV ${scpiNumber(scaleS)}`,
        'TRDL 0'
      )
      return scaleS * DIVISIONS
    },
    setTrigger: ({ channel, slope, levelV }) =>
      scpi.write(
        `TRSE EDGE,SR,C${channel},HT,OFF`,
        `C${channel}:TRCP DC`,
        `C${channel}:TRSL ${slope === 'rising' ? 'POS' : 'NEG'}`,
        `C${channel}:TRLV ${scpiNumber(levelV)}`
      ),
    // Running first means that a stop can only be this capture's, never the one before.
    arm: () => scpi.write('TRMD AUTO', 'TRMD SINGLE'),
    state: () => scpi.choice('SAST?', STATES),
    // These have no command that forces a trigger, but the mains gives an edge within 20 ms.
    forceTrigger: () => scpi.write('TRSE EDGE,SR,LINE,HT,OFF'),
    async read(channel) {
      await scpi.write('WFSU SP,0,NP,0,FP,0') // every sample, from the first
      const { voltsPerDivision, centerV } = await vertical(channel)
      const intervalS = 1 / (await quantity('SARA?'))
      // An SDS1104X-E answers only for the first channel of each pair.
      const count = Math.round(await quantity(`SANU? C${channel <= 2 ? 1 : 3}`))
      const codes = await readCounted(scpi, `C${channel}:WF? DAT2`, count)
      return toSamples(
        codes,
        intervalS,
        (code) => (code * voltsPerDivision) / CODES_PER_DIVISION + centerV
      )
    }
  }
}
