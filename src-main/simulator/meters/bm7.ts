import type { Clock } from '../../support/clock'
import { LineEmulator } from '../lines/emulator'
import type { LightSource } from '../world'
import { chromaticity, inUnit, scientific } from './readout'
import type { LuminanceUnit } from './readout'

const LEAST_CD_M2 = 0.01
const MOST_CD_M2 = 30_000
const FACTS = new Map([
  ['WHO', 'BM-7AC'],
  ['SRL', 'SIMULATED'],
  ['VER', '1.00']
])

function levelFlag(luminanceCdM2: number): string {
  if (luminanceCdM2 < LEAST_CD_M2) return 'D1'
  return luminanceCdM2 > MOST_CD_M2 ? 'D2' : 'D0'
}

/** A Topcon BM-7AC in BM-7A mode with the 2° field, just switched on and set to FAST. */
export class Bm7Emulator extends LineEmulator {
  correctionFactor = 0
  /** The group of stored area corrections that is in use; 0 is none. */
  areaGroup = 0
  response = 'TF'
  private zeroed = false

  constructor(
    private readonly light: LightSource,
    private readonly clock: Clock,
    private readonly unit: LuminanceUnit = 'cd/m²'
  ) {
    super('\r\n')
  }

  protected async answer(command: string): Promise<string> {
    return (await this.reply(command)).map((line) => `${line}\r\n`).join('')
  }

  private async reply(command: string): Promise<string[]> {
    const fact = FACTS.get(command)
    if (fact) return ['OK', fact, 'END']
    if (/^T[FS]$/.test(command)) this.response = command
    if (/^(MA|TF|TS|AM|SM)$/.test(command)) return ['OK']
    if (command === 'ST') return ['OK', ...(this.zeroed ? await this.measure() : ['E004']), 'END']
    if (command !== 'CA') return ['NO']
    await this.clock.sleep(15_000)
    this.zeroed = true
    return ['OK', 'END']
  }

  private async measure(): Promise<string[]> {
    const seen = this.light.xyz()
    await this.clock.sleep(500)
    const xyz = inUnit(seen, this.unit)
    const [x, y] = chromaticity(xyz)
    const divisor = 12 * y - 2 * x + 3
    return [
      ...[
        levelFlag(seen[1]),
        this.response,
        'MA',
        'X3',
        'Y3',
        'Z3',
        this.unit === 'fL' ? 'UF' : 'UC',
        'F4'
      ],
      ...[`K${this.correctionFactor}`, `FG${this.areaGroup}`, 'GK0'],
      ...[xyz[1], ...xyz].map((value) => scientific(value).toUpperCase()),
      ...[x, y, (4 * x) / divisor, (9 * y) / divisor].map((value) => value.toFixed(3)),
      // The colour temperature and its deviation, which no driver reads.
      ...['0', '0.0000']
    ]
  }
}
