// Rigol DP800 series, after the DP800 Programming Guide.
import type { Scpi } from '../transports/scpi'
import { openSupply } from './dialect'
import type { SupplyDriver } from './supply'

/** A DP811 is left out, since its limit depends on the range that is chosen. */
const MOST_AMPS: Record<string, number[]> = {
  DP821: [1.05, 10.5],
  DP831: [5.3, 2.1, 2.1],
  DP832: [3.2, 3.2, 3.2]
}

const seriesOf = (model: string): string => model.slice(0, 5).toUpperCase()

function trackingChannels(model: string): number[] {
  if (seriesOf(model) === 'DP831') return [2, 3]
  return /^DP[78](1|2)/i.test(model) ? [] : [1, 2]
}

async function unsafeMode(scpi: Scpi, channel: number): Promise<string | undefined> {
  const { model } = scpi.identity
  // A DP800 cannot join its channels, and does not answer the question. Its successors can.
  if (!/^DP[78]/i.test(model) && (await scpi.query(':OUTP:PAIR?', (reply) => reply !== 'OFF')))
    return 'in series or parallel mode'
  for (const each of trackingChannels(model))
    if (await scpi.flag(`:OUTP:TRAC? CH${each}`)) return 'in tracking mode'
  await scpi.set(`:INST:NSEL ${channel}`)
  if (await scpi.flag(':TIMER?')) return 'running its timer'
  return (await scpi.flag(':DELAY?')) ? 'running its delayer' : undefined
}

export const rigol: SupplyDriver = {
  title: 'Rigol DP800 supply',
  models: /^rigol.*,DP8[123]\d/i,
  family: /^rigol.*,DP\d/i,
  tcpPort: 5555,
  mostAmps: (model) => MOST_AMPS[seriesOf(model)],

  open: (scpi) =>
    openSupply(scpi, {
      // DP811, DP832, DP2031: the last digit but one counts the channels.
      channelCount: Number(/(\d)\d(?!\d)/.exec(scpi.identity.model)?.[1] ?? 1),
      negativeChannel: seriesOf(scpi.identity.model) === 'DP831' ? 3 : undefined,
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
      unsafeMode: (channel) => unsafeMode(scpi, channel),
      isOn: (channel) => scpi.flag(`:OUTP? CH${channel}`),
      isLimiting: async (channel) =>
        (await scpi.choice(`:OUTP:MODE? CH${channel}`, { CV: false, CC: true, UR: true })) ||
        (await scpi.flag(`:OUTP:OVP:QUES? CH${channel}`)) ||
        (await scpi.flag(`:OUTP:OCP:QUES? CH${channel}`))
    })
}
