import type { Clock } from '../../support/clock'
import { latin1, LineEmulator } from '../lines/emulator'
import type { Send } from '../lines/emulator'
import type { LightSource } from '../world'
import { chromaticity } from './readout'

const MOST_CD_M2 = 10_000
const BANNER =
  'Connecting to the instrument ..\nInstrument Type:   ColorMunki\nSerial Number:     SIMULATED\n'
const READY = '\nHit ESC or Q to exit, any other key to take a reading: '
const RETRY = 'Hit Esc or Q to give up, any other key to retry:'
const CALIBRATE =
  '\nSpot read needs a calibration before continuing\n\nSet instrument sensor to calibration position,\n and then hit any key to continue,\n or hit Esc or Q to abort: '

/** ArgyllCMS spotread on its pipes, with a meter that wants calibrating before its first reading. */
export class SpotreadEmulator extends LineEmulator {
  calibrationDue = true
  private prompt = CALIBRATE

  constructor(
    private readonly light: LightSource,
    private readonly clock: Clock
  ) {
    super('\n')
  }

  greet(send: Send): void {
    send(latin1(BANNER + this.prompt))
  }

  protected async answer(): Promise<string> {
    if (this.prompt === RETRY) return this.show('', READY)
    if (this.prompt === CALIBRATE) {
      this.calibrationDue = false
      return this.show('\nCalibration complete\n', READY)
    }
    if (this.calibrationDue)
      return this.show('\n\nSpot read failed because instruments needs calibration.\n', CALIBRATE)
    const xyz = this.light.xyz()
    await this.clock.sleep(500)
    if (xyz[1] > MOST_CD_M2)
      return this.show('\n\nSpot read failed due to misread (Over High Range)\n', RETRY)
    const fixed = (values: readonly number[]) => values.map((value) => value.toFixed(6)).join(' ')
    const result = `XYZ: ${fixed(xyz)}, Yxy: ${fixed([xyz[1], ...chromaticity(xyz)])}`
    return this.show(`\n Result is ${result}\n`, READY)
  }

  private show(text: string, prompt: string): string {
    this.prompt = prompt
    return text + prompt
  }
}
