import { BenchError } from '@shared/errors'
import type { Scpi } from '../transports/scpi'
import type { ChannelSetting, Supply } from './supply'

/** The coarsest step in which any of the supplies takes a setting, in volts or amps. */
const SETTING_STEP = 0.0101

/** The commands of one family of supplies. */
export interface SupplyDialect {
  /** The channels that can be both set and read back. */
  channelCount: number
  /** An output that is below the supply's common terminal by design. */
  negativeChannel?: number
  /** Limits come first, then the voltage. */
  settings(channel: number, setting: ChannelSetting): string[]
  switchCommand(channel: number, on: boolean): string
  queries(channel: number): Record<'setVolts' | 'setAmps' | 'volts' | 'amps', string>
  /** A mode in which the channel would not give just what is set, as in "in parallel mode". */
  unsafeMode(channel: number): Promise<string | undefined>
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
      `${scpi.subject} ${what}. Check the channel's rating and protection, and that nobody is using its keys.`
    )
  const readBack = async (channel: number, query: string, wanted: number, unit: string) => {
    const taken = await scpi.number(query)
    if (Math.abs(taken - wanted) > SETTING_STEP)
      throw refused(`set channel ${channel} to ${taken} ${unit} where ${wanted} ${unit} was asked`)
  }

  const settings = new Map<number, ChannelSetting>()
  const verifySetting = async (channel: number) => {
    const setting = settings.get(channel)
    if (!setting) throw refused(`has no voltage and current limit set for channel ${channel}`)
    const { setVolts, setAmps } = dialect.queries(channel)
    await readBack(channel, setAmps, setting.limitAmps, 'A')
    await readBack(channel, setVolts, setting.volts, 'V')
  }

  const refuseUnsafeMode = async (channel: number) => {
    const mode = await dialect.unsafeMode(channel).catch((error: unknown) => {
      if (!(error instanceof BenchError && error.fault === 'timeout')) throw error
      throw new BenchError(
        'timeout',
        `${scpi.subject} did not say whether it is in a series, parallel, tracking or timer mode, so channel ${channel} was not switched on. Check its cable. If Test connection works, this model or firmware does not take the question: send a support file with a traffic log.`,
        { cause: error }
      )
    })
    if (mode)
      throw new BenchError(
        'range',
        `${scpi.subject} is ${mode}, so a rail could get the wrong voltage or come on at the wrong time. Channel ${channel} was not switched on. End that mode on the supply's front panel, and try again.`
      )
  }

  const verified = new Set<number>()
  async function verify(channel: number): Promise<void> {
    checkChannel(channel)
    verified.delete(channel)
    // A key or a knob may have been touched since it was set.
    await refuseUnsafeMode(channel)
    await verifySetting(channel)
    verified.add(channel)
  }

  async function requireState(channel: number, on: boolean): Promise<void> {
    if ((await dialect.isOn(channel)) !== on)
      throw refused(`did not switch channel ${channel} ${on ? 'on' : 'off'}`)
  }

  async function switchOutput(channel: number, on: boolean): Promise<void> {
    checkChannel(channel)
    if (!verified.delete(channel) && on)
      throw new Error(`Channel ${channel} must be verified before it is switched on.`)
    // A panel must go off even when the supply listens but no longer answers.
    await scpi.writeRegardless(dialect.switchCommand(channel, on))
    // An answer shows that the command has been carried out, but a paced one comes too late.
    if (!scpi.paced) await requireState(channel, on)
  }

  async function confirm(channel: number, on: boolean): Promise<void> {
    if (scpi.paced) await requireState(channel, on)
    const [error] = on ? await scpi.errors() : []
    if (error) throw refused(`reported ${error} as channel ${channel} went on`)
  }

  // Errors left by an earlier user would be blamed on the first setting.
  await scpi.errors()
  return {
    identity: scpi.identity,
    verify,
    switchOutput,
    confirm,
    async configure(channel, setting) {
      checkChannel(channel)
      verified.delete(channel)
      if (channel === dialect.negativeChannel)
        throw new BenchError(
          'unsupported',
          `${scpi.subject} gives only a negative voltage on channel ${channel}, which Panelbench does not set. Wire the rail to another channel.`
        )
      // A channel that follows this one may be on.
      await refuseUnsafeMode(channel)
      settings.set(channel, setting)
      await scpi.set(...dialect.settings(channel, setting))
      await verifySetting(channel)
    },
    async setOutput(channel, on) {
      if (on) await verify(channel)
      await switchOutput(channel, on)
      await confirm(channel, on)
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
