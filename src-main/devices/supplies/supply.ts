import type { Device } from '../device'
import type { ScpiDriver } from '../transports/scpi'

export interface ChannelSetting {
  volts: number
  limitAmps: number
  /** Set as over-voltage protection where the supply has it. */
  protectVolts: number
}

export interface SupplyReading {
  volts: number
  amps: number
  /** The current limit is holding the voltage down, or a protection has tripped. */
  limiting: boolean
}

export interface Supply extends Device {
  /** Sets the limits before the voltage, and rejects if the supply refuses any of them. */
  configure(channel: number, setting: ChannelSetting): Promise<void>
  /** `verify` if it is to go on, then `switchOutput` and `confirm`. */
  setOutput(channel: number, on: boolean): Promise<void>
  /** Rejects unless the channel is independent of the others, runs no timer and has its setting. */
  verify(channel: number): Promise<void>
  /** Ends as near to the real switching as can be known. Each switch-on needs its own `verify`. */
  switchOutput(channel: number, on: boolean): Promise<void>
  /** Rejects unless the supply took the switching. */
  confirm(channel: number, on: boolean): Promise<void>
  measure(channel: number): Promise<SupplyReading>
}

export interface SupplyDriver extends ScpiDriver<Supply> {
  /** The highest current limit of each channel; undefined for a model that is not known. */
  mostAmps(model: string): number[] | undefined
}
