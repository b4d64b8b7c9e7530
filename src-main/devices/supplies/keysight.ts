// Keysight E36300 series, with the commands that libsigrok and PyMeasure use.
import type { Scpi } from '../transports/scpi'
import { openSupply } from './dialect'
import type { SupplyDriver } from './supply'

/** The bit of a channel's summary register that says that its voltage is not being held. */
const VOLTAGE_UNREGULATED = 1

const MOST_AMPS: Record<string, number[]> = {
  E36311A: [5.15, 1.03, 1.03],
  E36312A: [5.15, 1.03, 1.03],
  E36313A: [10.3, 2.06, 2.06]
}

async function unsafeMode(scpi: Scpi, channel: number): Promise<string | undefined> {
  if (await scpi.flag('OUTP:TRAC?')) return 'in tracking mode'
  // The economy model has none of the other modes.
  if (scpi.identity.model === 'E36311A') return undefined
  const pair = await scpi.choice('OUTP:PAIR?', { OFF: '', SER: 'series', PAR: 'parallel' })
  if (pair) return `in ${pair} mode`
  if (await scpi.query('OUTP:COUP:CHAN?', (reply) => /ALL|,/i.test(reply)))
    return 'coupling its outputs'
  if (await scpi.query(`VOLT:MODE? (@${channel})`, (reply) => !/^FIX/i.test(reply)))
    return 'set to run a list or a step of voltages'
  for (const edge of ['RISE', 'FALL'])
    if (await scpi.number(`OUTP:DEL:${edge}? (@${channel})`)) return 'set to delay its output'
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
