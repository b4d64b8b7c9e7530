import { BenchError, messageOf } from '@shared/errors'
import type { Device } from '../devices/device'
import type { Meter } from '../devices/meters/meter'
import type { Scope } from '../devices/scopes/scope'
import type { Supply } from '../devices/supplies/supply'
import { oneAtATime } from '../support/turns'

const isUnplug = (error: unknown): boolean =>
  error instanceof BenchError && error.fault === 'disconnected'

/** One connection for as long as it lasts. After an unplug, the next use opens the same instrument. */
class Reopening<T extends Device> {
  private lost = false
  private closed = false
  private readonly inTurn = oneAtATime()

  constructor(
    public device: T,
    private readonly open: () => Promise<T>
  ) {}

  async use<Result>(work: (device: T) => Promise<Result>): Promise<Result> {
    const device = await this.inTurn(() => this.connected())
    try {
      return await work(device)
    } catch (error) {
      if (isUnplug(error) && device === this.device) this.lost = true
      throw error
    }
  }

  readonly close = (): Promise<void> => {
    this.closed = true
    return this.inTurn(() => this.device.close())
  }

  private async connected(): Promise<T> {
    if (!this.lost || this.closed) return this.device
    const { model, serial } = this.device.identity
    const unplugged = (text: string) =>
      new BenchError('disconnected', `The ${model} was disconnected. ${text}`)
    await this.device.close()
    const device = await this.open().catch((error: unknown) => {
      throw unplugged(messageOf(error))
    })
    if (device.identity.model !== model || device.identity.serial !== serial) {
      await device.close()
      throw unplugged('Another instrument is in its place. Attach the one that the run began with.')
    }
    this.lost = false
    return (this.device = device)
  }
}

export async function reopeningMeter(open: () => Promise<Meter>): Promise<Meter> {
  const connection = new Reopening(await open(), open)
  return {
    identity: connection.device.identity,
    typed: connection.device.typed,
    zero: () => connection.use((meter) => meter.zero()),
    read: () => connection.use((meter) => meter.read()),
    close: connection.close
  }
}

export async function reopeningScope(open: () => Promise<Scope>): Promise<Scope> {
  const connection = new Reopening(await open(), open)
  return {
    identity: connection.device.identity,
    channelCount: connection.device.channelCount,
    capture: (setup, stimulus) => connection.use((scope) => scope.capture(setup, stimulus)),
    close: connection.close
  }
}

export async function reopeningSupply(open: () => Promise<Supply>): Promise<Supply> {
  const connection = new Reopening(await open(), open)
  const switching =
    (method: 'setOutput' | 'switchOutput' | 'confirm') => async (channel: number, on: boolean) => {
      try {
        await connection.use((supply) => supply[method](channel, on))
      } catch (error) {
        if (on || !isUnplug(error)) throw error
        // A connection that dropped must not leave the panel powered.
        await connection.use((supply) => supply.setOutput(channel, false))
      }
    }
  return {
    identity: connection.device.identity,
    configure: (channel, setting) => connection.use((supply) => supply.configure(channel, setting)),
    measure: (channel) => connection.use((supply) => supply.measure(channel)),
    verify: (channel) => connection.use((supply) => supply.verify(channel)),
    setOutput: switching('setOutput'),
    switchOutput: switching('switchOutput'),
    confirm: switching('confirm'),
    close: connection.close
  }
}
