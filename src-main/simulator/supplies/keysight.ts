import { ScpiEmulator } from '../lines/scpi'
import type { ScpiCommand } from '../lines/scpi'
import type { Load } from '../world'
import { supplyChannels } from './channel'
import type { ChannelLookup, SupplyChannel } from './channel'

/** 0 is off, 1 constant current, 2 constant voltage. */
function condition(channel: SupplyChannel): string {
  if (!channel.on) return '+0'
  return channel.measure().limiting ? '+1' : '+2'
}

/** The commands that each model lacks. The EDU36311A's follow PyMeasure's driver. */
const LACKS = { E36312A: [], EDU36311A: ['PAIR', 'COUP'] }

/** A Keysight E36312A, or one of its simpler relatives. */
export class KeysightSupplyEmulator extends ScpiEmulator {
  protected readonly identity: string
  protected readonly commands: ScpiCommand[]
  readonly channel: ChannelLookup
  // What the last user may have left on the front panel.
  pair: 'OFF' | 'SER' | 'PAR' = 'OFF'
  tracking = false
  /** The channels that go on and off together. */
  coupled: number[] = []
  delaySeconds = { RISE: 0, FALL: 0 }
  currentMode: 'FIX' | 'STEP' | 'LIST' = 'FIX'

  constructor(load: Load, { model = 'E36312A' }: { model?: keyof typeof LACKS } = {}) {
    super()
    this.identity = `Keysight Technologies,${model},SIMULATED,2.1.0-1.0.4-1.12`
    const channel = supplyChannels(load, [
      [6.18, 5.15],
      [25.75, 1.03],
      [25.75, 1.03]
    ])
    this.channel = channel
    const switchOutput = (on: string | undefined, n: string | undefined) => {
      channel(3).follows = this.tracking || this.pair !== 'OFF' ? channel(2) : undefined
      for (const each of this.coupled.includes(Number(n)) ? this.coupled : [n])
        channel(each).switch(on === '1')
    }
    const commands: ScpiCommand[] = [
      [/^OUTP:PAIR\?$/, () => this.pair],
      [/^OUTP:TRAC\?$/, () => (this.tracking ? '1' : '0')],
      [/^OUTP:COUP:CHAN\?$/, () => this.coupled.map((n) => `CH${n}`).join(',') || 'NONE'],
      [/^OUTP:DEL:RISE\? \(@\d\)$/, () => this.delaySeconds.RISE],
      [/^OUTP:DEL:FALL\? \(@\d\)$/, () => this.delaySeconds.FALL],
      [/^VOLT:MODE\? \(@(\d)\)$/, (n) => (channel(n).timerVolts === undefined ? 'FIX' : 'LIST')],
      [/^CURR:MODE\? \(@\d\)$/, () => this.currentMode],
      [/^VOLT (\S+),\(@(\d)\)$/, (volts, n) => channel(n).setVoltage(volts)],
      [/^CURR (\S+),\(@(\d)\)$/, (amps, n) => channel(n).setLimit(amps)],
      [/^VOLT:PROT (\S+),\(@(\d)\)$/, (volts, n) => channel(n).setProtection(volts)],
      [/^OUTP ([01]),\(@(\d)\)$/, switchOutput],
      [/^VOLT\? \(@(\d)\)$/, (n) => channel(n).setVolts],
      [/^CURR\? \(@(\d)\)$/, (n) => channel(n).limitAmps],
      [/^OUTP\? \(@(\d)\)$/, (n) => (channel(n).on ? '1' : '0')],
      [/^VOLT:PROT:TRIP\? \(@(\d)\)$/, (n) => (channel(n).tripped ? '1' : '0')],
      [/^CURR:PROT:TRIP\? \(@\d\)$/, () => '0'],
      [/^STAT:QUES:INST:ISUM(\d):COND\?$/, (n) => condition(channel(n))],
      [/^MEAS:VOLT\? \(@(\d)\)$/, (n) => channel(n).measure().volts],
      [/^MEAS:CURR\? \(@(\d)\)$/, (n) => channel(n).measure().amps]
    ]
    const lacks: string[] = LACKS[model]
    this.commands = commands.filter(([{ source }]) => !lacks.some((word) => source.includes(word)))
  }
}
