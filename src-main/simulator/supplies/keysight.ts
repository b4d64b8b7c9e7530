import { ScpiEmulator } from '../lines/scpi'
import type { ScpiCommand } from '../lines/scpi'
import type { Load } from '../world'
import { supplyChannels } from './channel'
import type { SupplyChannel } from './channel'

/** 0 is off, 1 constant current, 2 constant voltage. */
function condition(channel: SupplyChannel): string {
  if (!channel.on) return '+0'
  return channel.measure().limiting ? '+1' : '+2'
}

/** A Keysight E36312A. */
export class KeysightSupplyEmulator extends ScpiEmulator {
  protected readonly identity = 'Keysight Technologies,E36312A,SIMULATED,2.1.0-1.0.4-1.12'
  protected readonly commands: ScpiCommand[]

  constructor(load: Load) {
    super()
    const channel = supplyChannels(load, [
      [6.18, 5.15],
      [25.75, 1.03],
      [25.75, 1.03]
    ])
    this.commands = [
      [/^VOLT (\S+),\(@(\d)\)$/, (volts, n) => channel(n).setVoltage(volts)],
      [/^CURR (\S+),\(@(\d)\)$/, (amps, n) => channel(n).setLimit(amps)],
      [/^VOLT:PROT (\S+),\(@(\d)\)$/, (volts, n) => channel(n).setProtection(volts)],
      [/^OUTP ([01]),\(@(\d)\)$/, (on, n) => channel(n).switch(on === '1')],
      [/^VOLT\? \(@(\d)\)$/, (n) => channel(n).setVolts],
      [/^CURR\? \(@(\d)\)$/, (n) => channel(n).limitAmps],
      [/^OUTP\? \(@(\d)\)$/, (n) => (channel(n).on ? '1' : '0')],
      [/^VOLT:PROT:TRIP\? \(@(\d)\)$/, (n) => (channel(n).tripped ? '1' : '0')],
      [/^CURR:PROT:TRIP\? \(@\d\)$/, () => '0'],
      [/^STAT:QUES:INST:ISUM(\d):COND\?$/, (n) => condition(channel(n))],
      [/^MEAS:VOLT\? \(@(\d)\)$/, (n) => channel(n).measure().volts],
      [/^MEAS:CURR\? \(@(\d)\)$/, (n) => channel(n).measure().amps]
    ]
  }
}
