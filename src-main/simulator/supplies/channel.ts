import { inRange, ScpiRefusal } from '../lines/scpi'
import type { Load } from '../world'

/** One output of a bench supply, behind its commands. */
export class SupplyChannel {
  setVolts = 0
  limitAmps = 1
  protectVolts = Infinity
  on = false
  tripped = false

  constructor(
    private readonly load: Load,
    private readonly number: number,
    private readonly mostVolts: number,
    private readonly mostAmps: number
  ) {}

  setVoltage(text: string | undefined): void {
    this.setVolts = inRange(text, 0, this.mostVolts)
    if (this.on) this.switch(true)
  }

  setLimit(text: string | undefined): void {
    this.limitAmps = inRange(text, 0, this.mostAmps)
  }

  setProtection(text: string | undefined): void {
    this.protectVolts = inRange(text, 0.01, this.mostVolts * 1.1)
    if (this.on && this.setVolts > this.protectVolts) this.switch(true)
  }

  switch(on: boolean): void {
    this.tripped ||= on && this.setVolts > this.protectVolts
    this.on = on && !this.tripped
    this.load.apply(this.number, this.on ? this.setVolts : 0)
  }

  /** In current limit the voltage sags, as it would across a resistor. */
  measure(): { volts: number; amps: number; limiting: boolean } {
    if (!this.on) return { volts: 0, amps: 0, limiting: false }
    const amps = this.load.amps(this.number)
    if (amps <= this.limitAmps) return { volts: this.setVolts, amps, limiting: false }
    return { volts: (this.setVolts * this.limitAmps) / amps, amps: this.limitAmps, limiting: true }
  }
}

/** Gives the look-up of a channel by its number in a command. */
export function supplyChannels(load: Load, ratings: [volts: number, amps: number][]) {
  const channels = ratings.map((rating, index) => new SupplyChannel(load, index + 1, ...rating))
  return (number: string | undefined): SupplyChannel => {
    const channel = channels[Number(number) - 1]
    if (!channel) throw new ScpiRefusal(-224, 'Illegal parameter value')
    return channel
  }
}
