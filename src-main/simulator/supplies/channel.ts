import { inRange, ScpiRefusal } from '../lines/scpi'
import type { Load } from '../world'

/** One output of a bench supply, behind its commands. */
export class SupplyChannel {
  setVolts = 0
  limitAmps = 1
  protectVolts = Infinity
  on = false
  tripped = false
  /** The channel whose voltage this one gives, in a series, parallel or tracking mode. */
  follows?: SupplyChannel
  /** A running timer gives its stored voltage, whatever is set. */
  timerVolts?: number

  constructor(
    private readonly load: Load,
    private readonly number: number,
    private readonly mostVolts: number,
    private readonly mostAmps: number
  ) {}

  private get outputVolts(): number {
    return this.timerVolts ?? (this.follows ?? this).setVolts
  }

  setVoltage(text: string | undefined): void {
    this.setVolts = inRange(text, 0, this.mostVolts)
    if (this.on) this.switch(true)
  }

  setLimit(text: string | undefined): void {
    this.limitAmps = inRange(text, 0, this.mostAmps)
  }

  setProtection(text: string | undefined): void {
    this.protectVolts = inRange(text, 0.01, this.mostVolts * 1.1)
    if (this.on && this.outputVolts > this.protectVolts) this.switch(true)
  }

  switch(on: boolean): void {
    this.tripped ||= on && this.outputVolts > this.protectVolts
    this.on = on && !this.tripped
    this.load.apply(this.number, this.on ? this.outputVolts : 0)
  }

  /** In current limit the voltage sags, as it would across a resistor. */
  measure(): { volts: number; amps: number; limiting: boolean } {
    if (!this.on) return { volts: 0, amps: 0, limiting: false }
    const [volts, amps] = [this.outputVolts, this.load.amps(this.number)]
    if (amps <= this.limitAmps) return { volts, amps, limiting: false }
    return { volts: (volts * this.limitAmps) / amps, amps: this.limitAmps, limiting: true }
  }
}

export type Rating = [volts: number, amps: number]
export type ChannelLookup = (number: string | number | undefined) => SupplyChannel

/** Gives the look-up of a channel by its number in a command. */
export function supplyChannels(load: Load, ratings: Rating[]): ChannelLookup {
  const channels = ratings.map((rating, index) => new SupplyChannel(load, index + 1, ...rating))
  return (number) => {
    const channel = channels[Number(number) - 1]
    if (!channel) throw new ScpiRefusal(-224, 'Illegal parameter value')
    return channel
  }
}
