import { ScpiEmulator } from '../lines/scpi'
import type { ScpiCommand } from '../lines/scpi'
import type { Load } from '../world'
import { supplyChannels } from './channel'
import type { ChannelLookup } from './channel'

const onOff = (on: boolean) => (on ? 'ON' : 'OFF')

/** A Rigol DP832. */
export class RigolSupplyEmulator extends ScpiEmulator {
  protected readonly identity = 'RIGOL TECHNOLOGIES,DP832,SIMULATED,00.01.16'
  protected readonly commands: ScpiCommand[]
  readonly channel: ChannelLookup
  /** The channels whose delayer is running, which switches them on and off by itself. */
  delayed: number[] = []
  /** Commands that name no channel act on this one. */
  private selected = 1

  constructor(load: Load) {
    super()
    const channel = supplyChannels(load, [
      [32, 3.2],
      [32, 3.2],
      [5.3, 3.2]
    ])
    this.channel = channel
    const isFollowed = (n?: string) => [1, 2].some((each) => channel(each).follows === channel(n))
    /** The channel that a command names, or else the selected one. */
    const named = (n?: string) => channel(n ?? this.selected)
    const watts = ({ volts, amps }: { volts: number; amps: number }) => volts * amps
    this.commands = [
      [/^INST:NSEL ([123])$/, (n) => void (this.selected = Number(n))],
      [/^OUTP:TRAC\? CH([12])$/, (n) => onOff(isFollowed(n))],
      [/^TIMER?(?::STAT)?\?$/, () => onOff(channel(this.selected).timerVolts !== undefined)],
      [/^DELAY(?::STAT)?\?$/, () => onOff(this.delayed.includes(this.selected))],
      [/^SOUR(\d)?:VOLT (\S+)$/, (n, volts) => named(n).setVoltage(volts)],
      [/^SOUR(\d)?:CURR (\S+)$/, (n, amps) => named(n).setLimit(amps)],
      [/^SOUR(\d):VOLT\?$/, (n) => channel(n).setVolts.toFixed(3)],
      [/^SOUR(\d):CURR\?$/, (n) => channel(n).limitAmps.toFixed(3)],
      [/^OUTP (?:CH(\d),)?(ON|OFF)$/, (n, on) => named(n).switch(on === 'ON')],
      [/^OUTP\? CH(\d)$/, (n) => onOff(channel(n).on)],
      [/^OUTP:MODE\? CH(\d)$/, (n) => (channel(n).measure().limiting ? 'CC' : 'CV')],
      [/^OUTP:OVP:VAL CH(\d),(\S+)$/, (n, volts) => channel(n).setProtection(volts)],
      [/^OUTP:OVP CH(\d),ON$/, (n) => void channel(n)],
      [/^OUTP:OVP:CLEAR CH(\d)$/, (n) => void (channel(n).tripped = false)],
      [/^OUTP:OVP:QUES\? CH(\d)$/, (n) => (channel(n).tripped ? 'YES' : 'NO')],
      [/^OUTP:OCP:QUES\? CH\d$/, () => 'NO'],
      [/^MEAS:VOLT\?(?: CH(\d))?$/, (n) => named(n).measure().volts.toFixed(4)],
      [/^MEAS:CURR\?(?: CH(\d))?$/, (n) => named(n).measure().amps.toFixed(4)],
      [/^MEAS:POWE\?(?: CH(\d))?$/, (n) => watts(named(n).measure()).toFixed(3)],
      [/^SYST:BEEP:STAT\?$/, () => 'OFF'],
      [/^SYST:(REMOTE|LOCAL)$/, () => undefined]
    ]
  }
}
