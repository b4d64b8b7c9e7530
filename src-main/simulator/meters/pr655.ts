import type { Xyz } from '../../analysis/color'
import type { Clock } from '../../support/clock'
import { latin1, LineEmulator } from '../lines/emulator'
import type { Send } from '../lines/emulator'
import type { LightSource } from '../world'
import { chromaticity, inUnit, scientific } from './readout'
import type { LuminanceUnit } from './readout'

const LEAST_CD_M2 = 0.03
const MOST_CD_M2 = 50_000
/** X and Z of D65 for the 10° observer, over those for the 2°. */
const TEN_DEGREES = { X: 94.811 / 95.047, Z: 107.304 / 108.883 }

/** A Photo Research PR-655 that was left averaging, and on the 10° observer. */
export class Pr655Emulator extends LineEmulator {
  remote = false
  private cycles = 10
  private observerDeg = 10
  private result = '-0008'

  constructor(
    private readonly light: LightSource,
    private readonly clock: Clock,
    private unit: LuminanceUnit = 'cd/m²'
  ) {
    super('\r')
  }

  /** It takes one character from each write, and loses the rest. */
  override async receive(bytes: Uint8Array, send: Send): Promise<void> {
    const character = String.fromCharCode(bytes[0] ?? 0)
    if (character === 'Q') {
      this.remote = false
      this.pending = ''
    } else if (this.remote) await super.receive(latin1(character), send)
    else if ((this.pending += character).endsWith('PHOTO')) {
      this.remote = true
      this.pending = ''
      send(latin1(' REMOTE MODE\r\n'))
    }
  }

  protected async answer(command: string): Promise<string> {
    const [, setting, digits] = /^S([NOU])(\d+)$/.exec(command) ?? []
    if (setting === 'N') this.cycles = Number(digits)
    if (setting === 'O') this.observerDeg = Number(digits)
    if (setting === 'U') this.unit = digits === '0' ? 'fL' : 'cd/m²'
    if (setting) return '0000\r\n'
    if (command === 'M1') this.result = await this.measure()
    const units = this.unit === 'fL' ? 'English' : 'Metric'
    const replies = new Map([
      ['M1', this.result],
      ['D1', this.result],
      ['D110', '00000,SIMULATED'],
      ['D111', '00000,PR-655'],
      [
        'D602',
        `00000,MS-75,None,None,None,1 deg,${units},Adaptive,0 msec,Normal,${this.cycles} cycles,${this.observerDeg} deg`
      ]
    ])
    return `${replies.get(command) ?? '-1000'}\r\n`
  }

  private async measure(): Promise<string> {
    const [X, Y, Z] = this.light.xyz()
    const seen: Xyz =
      this.observerDeg === 10 ? [X * TEN_DEGREES.X, Y, Z * TEN_DEGREES.Z] : [X, Y, Z]
    await this.clock.sleep(this.cycles * (seen[1] < 1 ? 12_000 : 1000))
    if (seen[1] < LEAST_CD_M2) return '-0008'
    if (seen[1] > MOST_CD_M2) return '-0002'
    const coordinates = chromaticity(seen).map((value) => value.toFixed(4))
    return `00000,0,${scientific(inUnit(seen, this.unit)[1])},${coordinates.join(',')}`
  }
}
