import type { Xyz } from '../../analysis/color'
import type { Clock } from '../../support/clock'
import { LineEmulator } from '../lines/emulator'
import type { LightSource } from '../world'
import { chromaticity, scientific } from './readout'

const LEAST_CD_M2 = 0.0007
const MOST_CD_M2 = 5140

/** A Colorimetry Research CR-100 that was left averaging. */
export class Cr100Emulator extends LineEmulator {
  /** The code that it gives with each reading. */
  warning = 0
  private cycles = 50
  private result: Xyz = [0, 0, 0]

  constructor(
    private readonly light: LightSource,
    private readonly clock: Clock
  ) {
    super('\n')
  }

  protected async answer(command: string): Promise<string> {
    return `${command === 'M' ? await this.measure() : this.reply(command)}\r\n`
  }

  private reply(command: string): string {
    const [, setting, number] =
      /^SM (ExposureMode|ExposureX|SyncMode|SyncFreq) ([\d.]+)$/.exec(command) ?? []
    if (setting === 'ExposureX') this.cycles = Number(number)
    if (setting) return `OK:0:${setting}:No errors`
    const value = new Map([
      ['RC Model', 'CR-100'],
      ['RC ID', 'SIMULATED'],
      ['RC Firmware', '1.36'],
      ['RM Warnings', String(this.warning)],
      ['RM Y', scientific(this.result[1])],
      ['RM XYZ', this.result.map(scientific).join(',')],
      [
        'RM xy',
        chromaticity(this.result)
          .map((coordinate) => coordinate.toFixed(4))
          .join(',')
      ]
    ]).get(command)
    return value ? `OK:0:${command}:${value}` : `ER:-500:Invalid command:${command}`
  }

  /** A failed measurement leaves the result of the one before in place. */
  private async measure(): Promise<string> {
    const seen = this.light.xyz()
    await this.clock.sleep(this.cycles * (seen[1] < 1 ? 3000 : 300))
    if (seen[1] < LEAST_CD_M2) return 'ER:-305:M:Light intensity too low or unmeasurable'
    if (seen[1] > MOST_CD_M2) return 'ER:-306:M:Light intensity too high for range'
    this.result = seen
    return 'OK:0:M:No errors'
  }
}
