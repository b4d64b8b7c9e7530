import type { Device } from '../device'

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
  setOutput(channel: number, on: boolean): Promise<void>
  measure(channel: number): Promise<SupplyReading>
}
