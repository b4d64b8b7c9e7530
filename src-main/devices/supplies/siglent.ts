// Siglent SPD3303X and X-E, with the commands that public drivers use.
import type { ScpiDriver } from '../transports/scpi'
import { openSupply } from './dialect'
import type { Supply } from './supply'

/** The bits of the status word for channel 1. Those of channel 2 come next to them. */
const CONSTANT_CURRENT = 0x01
const OUTPUT_ON = 0x10

export const siglent: ScpiDriver<Supply> = {
  title: 'Siglent SPD3303X supply',
  models: /^siglent.*,SPD3303X/i,
  family: /^siglent.*,SPD\d/i,
  tcpPort: 5025,
  // It drops a message that follows another too closely.
  pauseMs: 100,

  open(scpi) {
    async function status(channel: number, bit: number): Promise<boolean> {
      const word = await scpi.query('SYST:STAT?', (reply) =>
        /^(0x)?[\da-f]+$/i.test(reply) ? parseInt(reply, 16) : undefined
      )
      return Boolean(word & (bit << (channel - 1)))
    }
    return openSupply(scpi, {
      // The third has a fixed voltage and no readback.
      channelCount: 2,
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
      isOn: (channel) => status(channel, OUTPUT_ON),
      isLimiting: (channel) => status(channel, CONSTANT_CURRENT)
    })
  }
}
