// Keysight E36300 series, with the commands that libsigrok and PyMeasure use.
import type { ScpiDriver } from '../transports/scpi'
import { openSupply } from './dialect'
import type { Supply } from './supply'

/** The bit of a channel's summary register that says that its voltage is not being held. */
const VOLTAGE_UNREGULATED = 1

export const keysight: ScpiDriver<Supply> = {
  title: 'Keysight E36300 supply',
  models: /^keysight.*,E363[01]\d/i,
  family: /^(keysight|agilent).*,E(DU)?36\d{3}/i,
  tcpPort: 5025,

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
      isOn: (channel) => scpi.flag(`OUTP? (@${channel})`),
      isLimiting: async (channel) =>
        Boolean((await scpi.number(`STAT:QUES:INST:ISUM${channel}:COND?`)) & VOLTAGE_UNREGULATED) ||
        (await scpi.flag(`VOLT:PROT:TRIP? (@${channel})`)) ||
        (await scpi.flag(`CURR:PROT:TRIP? (@${channel})`))
    })
}
