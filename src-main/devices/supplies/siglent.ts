// Siglent SPD3303 and SPD1000X, after the SPD3303X quick start and public drivers.
import { openSupply } from './dialect'
import type { SupplyDriver } from './supply'

/** The bits of the status word for channel 1. Those of channel 2 come next to them. */
const CONSTANT_CURRENT = 0x01
const OUTPUT_ON = 0x10
const TIMER_ON = 0x40
/** Bits 2 and 3, on a supply with two channels. */
const MODES = ['in an unknown mode', undefined, 'in parallel mode', 'in series mode']

const MOST_AMPS: Record<string, number[]> = { SPD3303: [3.2, 3.2], SPD1168: [8], SPD1305: [5] }

export const siglent: SupplyDriver = {
  title: 'Siglent SPD3303 or SPD1000X supply',
  models: /^siglent.*,SPD(3303[XC]|1168X|1305X)/i,
  family: /^siglent.*,SPD\d/i,
  tcpPort: 5025,
  // It drops a message that follows another too closely.
  pauseMs: 100,
  mayRefuseLineFeed: true,
  mostAmps: (model) => MOST_AMPS[model.slice(0, 7).toUpperCase()],

  open(scpi) {
    // An SPD3303's third channel has a fixed voltage and no readback.
    const channelCount = /^SPD1/i.test(scpi.identity.model) ? 1 : 2
    const statusWord = () =>
      scpi.query('SYST:STAT?', (reply) =>
        /^(0x)?[\da-f]+$/i.test(reply) ? parseInt(reply, 16) : undefined
      )
    const has = (word: number, channel: number, bit: number) =>
      Boolean(word & (bit << (channel - 1)))
    const status = async (channel: number, bit: number) => has(await statusWord(), channel, bit)
    return openSupply(scpi, {
      channelCount,
      // It has no over-voltage protection.
      settings: (channel, { volts, limitAmps }) => [
        `CH${channel}:CURR ${limitAmps.toFixed(3)}`,
        `CH${channel}:VOLT ${volts.toFixed(3)}`
      ],
      switchCommand: (channel, on) => `OUTP CH${channel},${on ? 'ON' : 'OFF'}`,
      queries: (channel) => ({
        setVolts: `CH${channel}:VOLT?`,
        setAmps: `CH${channel}:CURR?`,
        volts: `MEAS:VOLT? CH${channel}`,
        amps: `MEAS:CURR? CH${channel}`
      }),
      async unsafeMode(channel) {
        const word = await statusWord()
        if (has(word, channel, TIMER_ON)) return 'running its timer'
        return channelCount > 1 ? MODES[(word >> 2) & 3] : undefined
      },
      isOn: (channel) => status(channel, OUTPUT_ON),
      isLimiting: (channel) => status(channel, CONSTANT_CURRENT)
    })
  }
}
