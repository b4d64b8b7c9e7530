// Keysight E36300 series, with the commands that libsigrok and PyMeasure use.
import type { Scpi } from '../transports/scpi'
import { openSupply } from './dialect'
import type { SupplyDriver } from './supply'

/** The bit of a channel's summary register that says that its voltage is not being held. */
const VOLTAGE_UNREGULATED = 1

const ZERO = /^[+-]?0(\.0*)?(E[+-]?\d+)?$/i

const MOST_AMPS: Record<string, number[]> = {
  E36311A: [5.15, 1.03, 1.03],
  E36312A: [5.15, 1.03, 1.03],
  E36313A: [10.3, 2.06, 2.06]
}

/** Each question, the only answer that is safe, and what any other means. */
const modeQuestions = (channel: number): [query: string, safe: RegExp, mode: string][] => [
  ['OUTP:TRAC?', /^(0|OFF)$/i, 'in tracking mode'],
  ['OUTP:PAIR?', /^OFF$/i, 'in series or parallel mode'],
  ['OUTP:COUP:CHAN?', /^(NONE|CH\d)$/i, 'coupling its outputs'],
  [`VOLT:MODE? (@${channel})`, /^FIX/i, 'set to run a list or a step of voltages'],
  [`CURR:MODE? (@${channel})`, /^FIX/i, 'set to run a list or a step of currents'],
  [`OUTP:DEL:RISE? (@${channel})`, ZERO, 'set to delay its output'],
  [`OUTP:DEL:FALL? (@${channel})`, ZERO, 'set to delay its output']
]

async function unsafeMode(scpi: Scpi, channel: number): Promise<string | undefined> {
  // The simpler models lack some of the modes, and say which.
  const hasAll = /^E3631[23]/i.test(scpi.identity.model)
  for (const [query, safe, mode] of modeQuestions(channel)) {
    const isUnsafe = (reply: string) => !safe.test(reply.replaceAll('"', ''))
    if (await (hasAll ? scpi.query(query, isUnsafe) : scpi.queryIfKnown(query, isUnsafe)))
      return mode
  }
  return undefined
}

export const keysight: SupplyDriver = {
  title: 'Keysight E36300 supply',
  models: /^keysight.*,E363[01]\d/i,
  family: /^(keysight|agilent).*,E(DU)?36\d{3}/i,
  tcpPort: 5025,
  mostAmps: (model) => MOST_AMPS[model],

  open: (scpi) =>
    openSupply(scpi, {
      channelCount: 3,
      negativeChannel: /^E36311/i.test(scpi.identity.model) ? 3 : undefined,
      settings: (channel, { volts, limitAmps, protectVolts }) => [
        `VOLT:PROT ${protectVolts.toFixed(3)},(@${channel})`,
        `CURR ${limitAmps.toFixed(3)},(@${channel})`,
        `VOLT ${volts.toFixed(3)},(@${channel})`
      ],
      switchCommand: (channel, on) => `OUTP ${on ? 1 : 0},(@${channel})`,
      queries: (channel) => ({
        setVolts: `VOLT? (@${channel})`,
        setAmps: `CURR? (@${channel})`,
        volts: `MEAS:VOLT? (@${channel})`,
        amps: `MEAS:CURR? (@${channel})`
      }),
      unsafeMode: (channel) => unsafeMode(scpi, channel),
      isOn: (channel) => scpi.flag(`OUTP? (@${channel})`),
      isLimiting: async (channel) =>
        Boolean((await scpi.number(`STAT:QUES:INST:ISUM${channel}:COND?`)) & VOLTAGE_UNREGULATED) ||
        (await scpi.flag(`VOLT:PROT:TRIP? (@${channel})`)) ||
        (await scpi.flag(`CURR:PROT:TRIP? (@${channel})`))
    })
}
