import { clamp } from 'es-toolkit'
import type { Clock } from '../../support/clock'
import { inRange, ScpiEmulator, toBlock } from '../lines/scpi'
import type { ScpiCommand } from '../lines/scpi'
import type { Probes } from '../world'
import { Acquisition } from './acquisition'
import { channelCommands } from './channel-commands'

const MEMORY_SAMPLES = 2e6
const CODES_PER_DIVISION = 25 * 256
const REFERENCE = 32_768

/** A Keysight DSO-X 3034T. Its words are big-endian until it is told otherwise. */
export class KeysightScopeEmulator extends ScpiEmulator {
  protected readonly identity = 'KEYSIGHT TECHNOLOGIES,DSO-X 3034T,SIMULATED,07.50.2021102830'
  protected readonly commands: ScpiCommand[]
  private readonly scope: Acquisition
  private readonly wave = { channel: 1, points: 1000, littleEndian: false }
  /** Each event register gives its event once. */
  private readonly reported = { armed: true, triggered: true }
  private preambleReady = true

  constructor(probes: Probes, clock: Clock) {
    super()
    const scope = (this.scope = new Acquisition(probes, clock))
    const { wave } = this
    this.commands = [
      [/^SING$/, () => this.arm()],
      ...channelCommands(scope),
      [/^CHAN(\d):OFFS (\S+)$/, (n, volts) => scope.setCenter(n, Number(volts))],
      [/^CHAN(\d):OFFS\?$/, (n) => scope.input(n).centerV],
      [/^TIM:RANG (\S+)$/, (s) => void (scope.recordS = inRange(s, 1e-8, 500))],
      [/^TIM:POS (\S+)$/, (s) => void (scope.startS = Number(s) - scope.recordS / 2)],
      [/^AER\?$/, () => this.event('armed', scope.state() !== 'filling')],
      [/^TER\?$/, () => this.event('triggered', ['triggered', 'stopped'].includes(scope.state()))],
      [/^OPER:COND\?$/, () => (scope.state() === 'stopped' ? '+4128' : '+4136')],
      [/^TRIG:FORC$/, () => scope.force()],
      [/^WAV:SOUR CHAN([1-4])$/, (n) => void (wave.channel = Number(n))],
      [/^WAV:BYT ([LM])SBF$/, (order) => void (wave.littleEndian = order === 'L')],
      // It thins its memory by a whole factor.
      [
        /^WAV:POIN (\d+)$/,
        (n) =>
          void (wave.points = Math.floor(MEMORY_SAMPLES / Math.ceil(MEMORY_SAMPLES / Number(n))))
      ],
      [/^WAV:PRE\?$/, () => this.preamble()],
      [/^WAV:DATA\?$/, () => toBlock(this.data(), 8)],
      [
        /^(WAV:(FORM WORD|UNS ON|POIN:MODE RAW)|CHAN\d:IMP ONEM|TIM:REF CENT|TRIG:(SWE NORM|EDGE:COUP DC))$/,
        () => undefined
      ]
    ]
  }

  private arm(): void {
    this.scope.arm()
    this.preambleReady = false
    this.reported.armed = this.reported.triggered = false
  }

  private event(name: 'armed' | 'triggered', happened: boolean): string {
    if (!happened || this.reported[name]) return '+0'
    this.reported[name] = true
    return '+1'
  }

  /** A DSO-X 2022A at times gives a lone zero at the first try. This one does after each capture. */
  private preamble(): string {
    if (!this.preambleReady) {
      this.preambleReady = true
      return '+0'
    }
    const { channel, points } = this.wave
    const { voltsPerDivision, centerV } = this.scope.input(channel)
    const { recordS, startS } = this.scope
    const increment = voltsPerDivision / CODES_PER_DIVISION
    return [1, 0, points, 1, recordS / points, startS, 0, increment, centerV, REFERENCE]
      .map((value) => (Number.isInteger(value) ? String(value) : value.toExponential(8)))
      .map((text) => (text.startsWith('-') ? text : `+${text}`).toUpperCase())
      .join(',')
  }

  private data(): Buffer {
    const samples = this.scope.divisions(this.wave.channel, this.wave.points)
    const bytes = Buffer.alloc(samples.length * 2)
    samples.forEach((divisions, index) => {
      const code = Math.round((REFERENCE + divisions * CODES_PER_DIVISION) / 256) * 256
      bytes.writeUInt16BE(clamp(code, 1, 0xffff), index * 2)
    })
    return this.wave.littleEndian ? bytes.swap16() : bytes
  }
}
