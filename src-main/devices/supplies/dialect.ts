import { BenchError } from '@shared/errors'
import type { Scpi } from '../transports/scpi'
import type { ChannelSetting, Supply } from './supply'

/** The coarsest step in which any of the supplies takes a setting, in volts or amps. */
const SETTING_STEP = 0.0101

/** The commands of one family of supplies. */
export interface SupplyDialect {
  /** The channels that can be both set and read back. */
  channelCount: number
  /** Limits come first, then the voltage. */
  settings(channel: number, setting: ChannelSetting): string[]
  switchCommand(channel: number, on: boolean): string
  queries(channel: number): Record<'setVolts' | 'setAmps' | 'volts' | 'amps', string>
  isOn(channel: number): Promise<boolean>
  isLimiting(channel: number): Promise<boolean>
}

/** A wrong voltage can destroy a panel, so each setting is read back before it is trusted. */
export async function openSupply(scpi: Scpi, dialect: SupplyDialect): Promise<Supply> {
  const checkChannel = (channel: number) => {
    if (channel > dialect.channelCount)
      throw new BenchError(
        'unsupported',
        `${scpi.subject} has ${dialect.channelCount} channels that can be set and read, so no channel ${channel}. Change the rail's channel in the bench's set-up.`
      )
  }
  const refused = (what: string) =>
    new BenchError(
      'range',
      `${scpi.subject} ${what}. Check the channel's rating and protection, and switch off tracking, series and parallel modes.`
    )
  const verify = async (channel: number, query: string, wanted: number, unit: string) => {
    const taken = await scpi.number(query)
    if (Math.abs(taken - wanted) > SETTING_STEP)
      throw refused(`set channel ${channel} to ${taken} ${unit} where ${wanted} ${unit} was asked`)
  }

  const settings = new Map<number, ChannelSetting>()
  const verifySetting = async (channel: number) => {
    const setting = settings.get(channel)
    if (!setting) throw refused(`has no voltage and current limit set for channel ${channel}`)
    const { setVolts, setAmps } = dialect.queries(channel)
    await verify(channel, setAmps, setting.limitAmps, 'A')
    await verify(channel, setVolts, setting.volts, 'V')
  }

  // Errors left by an earlier user would be blamed on the first setting.
  await scpi.errors()
  return {
    identity: scpi.identity,
    async configure(channel, setting) {
      checkChannel(channel)
      settings.set(channel, setting)
      await scpi.set(...dialect.settings(channel, setting))
      await verifySetting(channel)
    },
    async setOutput(channel, on) {
      checkChannel(channel)
      const command = dialect.switchCommand(channel, on)
      // A knob, or a channel that tracks another, may have changed it since.
      if (on) await verifySetting(channel)
      // A panel must go off even when the supply listens but no longer answers.
      await (on ? scpi.set(command) : scpi.writeRegardless(command))
      if ((await dialect.isOn(channel)) !== on)
        throw refused(`did not switch channel ${channel} ${on ? 'on' : 'off'}`)
    },
    async measure(channel) {
      checkChannel(channel)
      const queries = dialect.queries(channel)
      return {
        volts: await scpi.number(queries.volts),
        amps: await scpi.number(queries.amps),
        limiting: await dialect.isLimiting(channel)
      }
    },
    close: () => scpi.close()
  }
}
