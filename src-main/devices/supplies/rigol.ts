// Rigol DP800 series, after the DP800 Programming Guide.
import type { ScpiDriver } from '../transports/scpi'
import { openSupply } from './dialect'
import type { Supply } from './supply'

export const rigol: ScpiDriver<Supply> = {
  title: 'Rigol DP800 supply',
  models: /^rigol.*,DP8[123]\d/i,
  family: /^rigol.*,DP\d/i,
  tcpPort: 5555,

  open: (scpi) =>
    openSupply(scpi, {
      // DP811, DP821, DP832: the middle digit counts the channels.
      channelCount: Number(scpi.identity.model[3]),
      settings: (channel, { volts, limitAmps, protectVolts }) => [
        `:OUTP:OVP:CLEAR CH${channel}`,
        `:OUTP:OVP:VAL CH${channel},${protectVolts.toFixed(3)}`,
        `:OUTP:OVP CH${channel},ON`,
        `:SOUR${channel}:CURR ${limitAmps.toFixed(3)}`,
        `:SOUR${channel}:VOLT ${volts.toFixed(3)}`
      ],
      switchCommand: (channel, on) => `:OUTP CH${channel},${on ? 'ON' : 'OFF'}`,
      queries: (channel) => ({
        setVolts: `:SOUR${channel}:VOLT?`,
        setAmps: `:SOUR${channel}:CURR?`,
        volts: `:MEAS:VOLT? CH${channel}`,
        amps: `:MEAS:CURR? CH${channel}`
      }),
      isOn: (channel) => scpi.flag(`:OUTP? CH${channel}`),
      isLimiting: async (channel) =>
        (await scpi.choice(`:OUTP:MODE? CH${channel}`, { CV: false, CC: true, UR: true })) ||
        (await scpi.flag(`:OUTP:OVP:QUES? CH${channel}`)) ||
        (await scpi.flag(`:OUTP:OCP:QUES? CH${channel}`))
    })
}
