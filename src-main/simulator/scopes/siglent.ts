import { clamp } from 'es-toolkit'
import type { Clock } from '../../support/clock'
import { latin1 } from '../lines/emulator'
import { ScpiEmulator, toBlock } from '../lines/scpi'
import type { ScpiCommand } from '../lines/scpi'
import type { Probes } from '../world'
import { Acquisition } from './acquisition'

const STATES = {
  free: 'Auto',
  filling: 'Arm',
  waiting: 'Ready',
  triggered: "Trig'd",
  stopped: 'Stop'
}
const READY_BIT = 0x2000
const PROBE_RATIO = 10
const PAGE_SAMPLES = 100_000

/** A block of samples ends in two line feeds. */
const toLongBlock = (bytes: Buffer): Buffer => Buffer.concat([toBlock(bytes), latin1('\n')])

/** A Siglent scope: an X-E or X-U with the older command set, any other with the newer. */
export class SiglentScopeEmulator extends ScpiEmulator {
  protected readonly identity: string
  protected readonly commands: ScpiCommand[]
  private readonly scope: Acquisition
  private depth = 14_000
  private headers = true

  constructor(
    probes: Probes,
    clock: Clock,
    private readonly model: string
  ) {
    super()
    this.scope = new Acquisition(probes, clock)
    this.identity = `Siglent Technologies,${model},SIMULATED,8.2.6.1.37R9`
    this.commands = [
      [/^CHDR OFF$/, () => void (this.headers = false)],
      ...(/X-[EU]$/.test(model) ? this.olderCommands() : this.newerCommands())
    ]
  }

  private olderCommands(): ScpiCommand[] {
    const { scope } = this
    const { trigger } = scope
    let onMains = false
    const volts = (name: string, value: number) =>
      `${this.headers ? `${name} ` : ''}${value.toExponential(2).toUpperCase()}`
    // Settings are kept to the three digits in which they are reported.
    const rounded = (text: string | undefined) => Number(Number(text).toPrecision(3))
    return [
      [/^C(\d):TRA (ON|OFF)$/, (n, on) => void (scope.input(n).on = on === 'ON')],
      [/^C(\d):CPL ([AD])1M$/, (n, coupling) => void (scope.input(n).ac = coupling === 'A')],
      [/^C(\d):VDIV (\S+)$/, (n, value) => scope.setScale(n, rounded(value))],
      [/^C(\d):OFST (\S+)$/, (n, value) => scope.setCenter(n, -rounded(value))],
      [/^C(\d):VDIV\?$/, (n) => volts(`C${n}:VDIV`, scope.input(n).voltsPerDivision)],
      [/^C(\d):OFST\?$/, (n) => volts(`C${n}:OFST`, -scope.input(n).centerV)],
      [/^TDIV (\S+)$/, (scaleS) => this.setRecord(14 * Number(scaleS))],
      [/^MSIZ ([\d.]+)([KM])$/, (number, prefix) => this.setDepth(number, prefix, 14)],
      [
        /^TRSE EDGE,SR,(?:C([1-4])|LINE),HT,OFF$/,
        (n) => {
          onMains = !n
          if (n) trigger.channel = Number(n)
          // A new source starts the capture again.
          if (scope.state() === 'waiting') scope.arm()
        }
      ],
      [/^C\d:TRSL (POS|NEG)$/, (slope) => void (trigger.rising = slope === 'POS')],
      [/^C\d:TRLV (\S+)$/, (value) => void (trigger.levelV = Number(value))],
      [/^TRMD (AUTO|SINGLE)$/, (mode) => (mode === 'AUTO' ? scope.run() : scope.arm())],
      // It has no command that forces a trigger. The mains always has an edge to give.
      [
        /^SAST\?$/,
        () => {
          if (onMains) scope.force()
          return STATES[scope.state()]
        }
      ],
      [/^C(\d):TRA\?$/, (n) => (scope.input(n).on ? 'ON' : 'OFF')],
      [/^C(\d):CPL\?$/, (n) => (scope.input(n).ac ? 'A1M' : 'D1M')],
      [/^C\d:ATTN\?$/, () => String(PROBE_RATIO)],
      [/^DI:SW\?$/, () => 'OFF'],
      [/^TDIV\?$/, () => scope.recordS / 14],
      [/^TRSE\?$/, () => `EDGE,SR,${onMains ? 'LINE' : `C${trigger.channel}`},HT,OFF`],
      [/^C\d:TRSL\?$/, () => (trigger.rising ? 'POS' : 'NEG')],
      [/^C\d:TRLV\?$/, () => trigger.levelV],
      [/^ARM$/, () => scope.arm()],
      [/^INR\?$/, () => String(READY_BIT + Number(scope.state() === 'stopped'))],
      [/^C(\d):WF\? ALL$/, (n) => this.wholeWaveform(Number(n))],
      [/^SARA\?$/, () => (this.depth / scope.recordS).toExponential(2).toUpperCase()],
      // It answers only for the first channel of each pair.
      [/^SANU\? C[13]$/, () => this.depth.toExponential(2).toUpperCase()],
      [
        /^C(\d):WF\? DAT2$/,
        (n) => Buffer.concat([latin1('DAT2,'), toLongBlock(this.codes(Number(n), 25))])
      ],
      [/^(ACQW SAMPLING|TRDL 0|WFSU SP,0,NP,0,FP,0|C\d:(INVS OFF|TRCP DC))$/, () => undefined]
    ]
  }

  private newerCommands(): ScpiCommand[] {
    const { scope } = this
    const { trigger } = scope
    const wave = { channel: 1, start: 0 }
    const leading = this.model.startsWith('SDS2') ? 20 : 10
    return [
      [/^CHAN(\d):SWIT (ON|OFF)$/, (n, on) => void (scope.input(n).on = on === 'ON')],
      [/^CHAN(\d):COUP (AC|DC)$/, (n, coupling) => void (scope.input(n).ac = coupling === 'AC')],
      [/^CHAN(\d):SCAL (\S+)$/, (n, value) => scope.setScale(n, Number(value))],
      [/^CHAN(\d):OFFS (\S+)$/, (n, value) => scope.setCenter(n, -Number(value))],
      [/^CHAN(\d):SCAL\?$/, (n) => scope.input(n).voltsPerDivision],
      [/^CHAN(\d):OFFS\?$/, (n) => -scope.input(n).centerV],
      [/^TIM:SCAL (\S+)$/, (scaleS) => this.setRecord(10 * Number(scaleS))],
      [/^ACQ:MDEP (\d+)([KM])$/, (number, prefix) => this.setDepth(number, prefix, leading)],
      [/^ACQ:POIN\?$/, () => this.depth],
      [/^TRIG:EDGE:SOUR C([1-4])$/, (n) => void (trigger.channel = Number(n))],
      [/^TRIG:EDGE:SLOP (RIS|FALL)$/, (slope) => void (trigger.rising = slope === 'RIS')],
      [/^TRIG:EDGE:LEV (\S+)$/, (value) => void (trigger.levelV = Number(value))],
      [/^TRIG:MODE (AUTO|SING)$/, (mode) => (mode === 'AUTO' ? scope.run() : scope.arm())],
      [/^TRIG:MODE FTRIG$/, () => scope.force()],
      [/^TRIG:STAT\?$/, () => STATES[scope.state()]],
      [/^WAV:SOUR C([1-4])$/, (n) => void (wave.channel = Number(n))],
      [/^WAV:STAR (\d+)$/, (start) => void (wave.start = Number(start))],
      [/^WAV:MAXP\?$/, () => String(PAGE_SAMPLES)],
      [/^WAV:PRE\?$/, () => toBlock(this.descriptor(wave.channel))],
      [/^WAV:DATA\?$/, () => toLongBlock(this.codes(wave.channel, 30, wave.start, PAGE_SAMPLES))],
      [
        /^(ACQ:TYPE NORM|TIM:DEL 0|TRIG:(TYPE EDGE|EDGE:COUP DC)|WAV:(WIDT BYTE|INT 1|POIN 0)|CHAN\d:(INV OFF|IMP ONEM))$/,
        () => undefined
      ]
    ]
  }

  private setRecord(recordS: number): void {
    this.scope.recordS = recordS
    this.scope.startS = -recordS / 2
  }

  /** A depth that is not on offer is ignored without a word. Depths of 10 are each channel's own. */
  private setDepth(number: string | undefined, prefix: string | undefined, leading: number): void {
    const depth = Number(number) * (prefix === 'K' ? 1e3 : 1e6)
    const whole = depth * (this.scope.pairInUse && leading !== 10 ? 2 : 1)
    if (this.scope.running && [1e3, 1e4, 1e5, 1e6].includes(whole / leading)) this.depth = depth
  }

  private descriptor(channel: number): Buffer {
    const { voltsPerDivision, centerV } = this.scope.input(channel)
    const bytes = Buffer.alloc(346)
    bytes.write('WAVEDESC')
    bytes.writeUInt32LE(bytes.length, 36)
    bytes.writeUInt32LE(this.depth, 60)
    bytes.writeFloatLE(voltsPerDivision / PROBE_RATIO, 156)
    bytes.writeFloatLE(-centerV / PROBE_RATIO, 160)
    bytes.writeFloatLE(this.scope.recordS / this.depth, 176)
    bytes.writeFloatLE(PROBE_RATIO, 328)
    return bytes
  }

  private wholeWaveform(channel: number): Buffer {
    const bytes = Buffer.concat([this.descriptor(channel), this.codes(channel, 25)])
    return Buffer.concat([latin1('ALL,'), toLongBlock(bytes)])
  }

  private codes(channel: number, perDivision: number, start = 0, most = Infinity): Buffer {
    const codes = new Int8Array(
      this.scope
        .divisions(channel, this.depth, start, Math.min(most, this.depth - start))
        .map((divisions) => clamp(Math.round(divisions * perDivision), -128, 127))
    )
    return Buffer.from(codes.buffer)
  }
}
