import { ScpiEmulator } from '../lines/scpi'
import type { ScpiCommand, ScpiRefusal } from '../lines/scpi'
import type { Load } from '../world'
import { supplyChannels } from './channel'

const INDEPENDENT = 0x04

/** A Siglent SPD3303X. */
export class SiglentSupplyEmulator extends ScpiEmulator {
  protected readonly identity = 'Siglent Technologies,SPD3303X,SIMULATED,1.01.01.02.05,V3.0'
  protected readonly commands: ScpiCommand[]

  constructor(load: Load) {
    super()
    const channel = supplyChannels(load, [
      [32, 3.2],
      [32, 3.2]
    ])
    const bits = (n: string) =>
      ((channel(n).on ? 0x10 : 0) | (channel(n).measure().limiting ? 0x01 : 0)) << (Number(n) - 1)
    this.commands = [
      [/^CH(\d):VOLT (\S+)$/, (n, volts) => channel(n).setVoltage(volts)],
      [/^CH(\d):CURR (\S+)$/, (n, amps) => channel(n).setLimit(amps)],
      [/^CH(\d):VOLT\?$/, (n) => channel(n).setVolts.toFixed(3)],
      [/^CH(\d):CURR\?$/, (n) => channel(n).limitAmps.toFixed(3)],
      [/^OUTP CH(\d),(ON|OFF)$/, (n, on) => channel(n).switch(on === 'ON')],
      [/^SYST:STAT\?$/, () => `0x${(INDEPENDENT | bits('1') | bits('2')).toString(16)}`],
      [/^MEAS:VOLT\? CH(\d)$/, (n) => channel(n).measure().volts.toFixed(3)],
      [/^MEAS:CURR\? CH(\d)$/, (n) => channel(n).measure().amps.toFixed(3)]
    ]
  }

  protected override formatError({ code, message }: ScpiRefusal): string {
    return `${code}  ${message}`
  }
}
