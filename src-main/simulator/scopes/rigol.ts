import { clamp } from 'es-toolkit'
import type { Clock } from '../../support/clock'
import { inRange, ScpiEmulator, ScpiRefusal, toBlock } from '../lines/scpi'
import type { ScpiCommand } from '../lines/scpi'
import type { Probes } from '../world'
import { Acquisition } from './acquisition'
import { channelCommands } from './channel-commands'

const PAGE_BYTES = 250_000
const STATES = { free: 'AUTO', filling: 'RUN', waiting: 'WAIT', triggered: 'TD', stopped: 'STOP' }
const MODELS = {
  DS1104Z: { divisions: 12, sampleBytes: 1, codesPerDivision: 25, reference: 127, codeStep: 1 },
  DHO804: { divisions: 10, sampleBytes: 2, codesPerDivision: 7500, reference: 32_768, codeStep: 16 }
}

export class RigolScopeEmulator extends ScpiEmulator {
  protected readonly identity: string
  protected readonly commands: ScpiCommand[]
  private readonly scope: Acquisition
  private offsetS = 0
  private depth = 12_000
  private wave = { channel: 1, raw: false, start: 1, stop: 1200 }

  constructor(
    probes: Probes,
    clock: Clock,
    private readonly model: keyof typeof MODELS = 'DS1104Z'
  ) {
    super()
    const scope = (this.scope = new Acquisition(probes, clock))
    const { wave } = this
    const { divisions, sampleBytes } = MODELS[model]
    this.identity = `RIGOL TECHNOLOGIES,${model},SIMULATED,00.04.05.SP2`
    let autoRoll = model === 'DHO804'
    this.commands = [
      ...channelCommands(scope),
      [/^CHAN(\d):OFFS (\S+)$/, (n, volts) => scope.setCenter(n, -Number(volts))],
      [/^CHAN(\d):OFFS\?$/, (n) => -scope.input(n).centerV],
      [
        /^TIM:MAIN:SCAL (\S+)$/,
        (s) => this.setTime(inRange(s, 5e-9, 50) * divisions, this.offsetS)
      ],
      [
        /^TIM:MAIN:OFFS (\S+)$/,
        (s) => this.setTime(scope.recordS, inRange(s, -scope.recordS, 500))
      ],
      [/^ACQ:MDEP (\d+)$/, (depth) => this.setDepth(Number(depth))],
      [/^TRIG:STAT\?$/, () => (autoRoll && scope.recordS >= 0.5 ? 'RUN' : STATES[scope.state()])],
      [/^TIM:ROLL 0$/, () => void (autoRoll = false)],
      [/^TFOR$/, () => scope.force()],
      [/^WAV:SOUR CHAN([1-4])$/, (n) => void (wave.channel = Number(n))],
      [/^WAV:MODE (NORM|RAW)$/, (mode) => void (wave.raw = mode === 'RAW')],
      [/^WAV:STAR (\d+)$/, (start) => void (wave.start = inRange(start, 1, wave.stop))],
      [/^WAV:STOP (\d+)$/, (stop) => void (wave.stop = inRange(stop, wave.start, this.depth))],
      [/^WAV:PRE\?$/, () => this.preamble()],
      [/^WAV:DATA\?$/, () => toBlock(this.data())],
      [new RegExp(`^WAV:FORM ${sampleBytes === 1 ? 'BYTE' : 'WORD'}$`), () => undefined],
      [/^(TIM:DEL:ENAB OFF|TRIG:SWE AUTO|TRIG:COUP DC)$/, () => undefined]
    ]
  }

  private setTime(recordS: number, offsetS: number): void {
    this.offsetS = offsetS
    this.scope.recordS = recordS
    this.scope.startS = offsetS - recordS / 2
  }

  private setDepth(depth: number): void {
    const shares = this.scope.inputsOn > 2 ? 4 : this.scope.inputsOn
    const offered =
      this.model === 'DHO804'
        ? /^10{3,6}$/.test(`${depth}`)
        : /^120{3,6}$/.test(`${depth * shares}`)
    if (!offered || !this.scope.running) throw new ScpiRefusal(-221, 'Settings conflict')
    this.depth = depth
  }

  private preamble(): string {
    const { sampleBytes, codesPerDivision, reference } = MODELS[this.model]
    const { recordS, startS } = this.scope
    const { voltsPerDivision, centerV } = this.scope.input(this.wave.channel)
    const increment = voltsPerDivision / codesPerDivision
    const points = this.wave.raw ? this.depth : 1200
    return [
      `${sampleBytes - 1},${this.wave.raw ? 2 : 0},${points},1`,
      `${(recordS / points).toExponential(6)},${startS.toExponential(6)},0`,
      `${increment.toExponential(6)},${Math.round(-centerV / increment)},${reference}`
    ].join(',')
  }

  private data(): Buffer {
    const { sampleBytes, codesPerDivision, reference, codeStep } = MODELS[this.model]
    const { channel, raw, start, stop } = this.wave
    const { voltsPerDivision, centerV } = this.scope.input(channel)
    // The preamble's origin is a whole code, and the converter's offset is set in the same steps.
    const centerCodes = (centerV / voltsPerDivision) * codesPerDivision
    const zeroCode = reference + centerCodes + Math.round(-centerCodes)
    const count = Math.min(stop - start + 1, PAGE_BYTES / sampleBytes)
    const samples = this.scope.divisions(channel, raw ? this.depth : 1200, start - 1, count)
    const bytes = Buffer.alloc(samples.length * sampleBytes)
    samples.forEach((divisions, index) => {
      const code = Math.round((zeroCode + divisions * codesPerDivision) / codeStep) * codeStep
      bytes.writeUIntLE(
        clamp(code, 0, 256 ** sampleBytes - codeStep),
        index * sampleBytes,
        sampleBytes
      )
    })
    return bytes
  }
}
