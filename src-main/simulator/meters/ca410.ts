import type { Clock } from '../../support/clock'
import { LineEmulator } from '../lines/emulator'
import type { LightSource } from '../world'
import { chromaticity, inUnit } from './readout'
import type { LuminanceUnit } from './readout'

const LEAST_CD_M2 = 0.001
const MOST_CD_M2 = 5000
const ZERO_MS = 10_000
const FLAG = { temperatureMoved: 2, underRange: 4 }
const NO_VALUE = '-99999999'
const SETTING = /^(COM,[01]|MMS,[012]|FSC,[0-3]|MCH,\d\d?|SCS,([0-3]|[45],\d+(\.\d+)?))$/

/** Nine characters, with a moving decimal point. */
const field = (value: number): string => value.toFixed(7).slice(0, 9)

function integrationMs(luminanceCdM2: number): number {
  if (luminanceCdM2 >= 2) return 50
  return luminanceCdM2 >= 0.15 ? 200 : 1000
}

/** A Konica Minolta CA-410 probe, just switched on. */
export class Ca410Emulator extends LineEmulator {
  /** Flags that it adds to each reading. Zeroing clears the temperature's. */
  flags = 0
  private zeroed = false
  private showsXyz = true

  constructor(
    private readonly light: LightSource,
    private readonly clock: Clock,
    private unit: LuminanceUnit = 'cd/m²'
  ) {
    super('\r')
  }

  protected async answer(command: string): Promise<string> {
    return `${await this.reply(command)}\r`
  }

  private async reply(command: string): Promise<string> {
    if (command === 'IDO,0,1') return 'OK00,CA-410,00800,CA-P427         ,Ver.1.80.0002,SIMULATED,'
    if (command === 'STR,6') return `OK00,${this.unit === 'fL' ? 0 : 1}`
    if (command === 'STR,23') return `OK00,${this.zeroed ? 2 : 0}`
    if (/^MES,[12]$/.test(command)) return this.measure(command === 'MES,2')
    if (command === 'ZRC') {
      await this.clock.sleep(ZERO_MS)
      this.zeroed = true
      this.flags &= ~FLAG.temperatureMoved
    } else if (/^LUS,[01]$/.test(command)) this.unit = command === 'LUS,1' ? 'cd/m²' : 'fL'
    else if (/^MDS,[07]$/.test(command)) this.showsXyz = command === 'MDS,7'
    else if (!SETTING.test(command)) return 'ER10'
    return 'OK00'
  }

  private async measure(withXyz: boolean): Promise<string> {
    if (!this.zeroed) return 'ER10'
    const seen = this.light.xyz()
    await this.clock.sleep(integrationMs(seen[1]))
    if (seen[1] > MOST_CD_M2) return 'ER22'
    const flags = this.flags | (seen[1] < LEAST_CD_M2 ? FLAG.underRange : 0)
    const xyz = inUnit(seen, this.unit)
    const shown = this.showsXyz ? xyz : [...chromaticity(xyz), xyz[1]]
    return [
      `OK${String(flags).padStart(2, '0')},P1,${this.showsXyz ? 7 : 0}`,
      ...shown.map(field),
      `+0.01,${NO_VALUE}`,
      ...(withXyz ? xyz.map(field) : [])
    ].join(',')
  }
}
