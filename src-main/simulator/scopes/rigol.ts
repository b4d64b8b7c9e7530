import { clamp } from 'es-toolkit'
import type { Clock } from '../../support/clock'
import { inRange, ScpiEmulator, ScpiRefusal, toBlock } from '../lines/scpi'
import type { ScpiCommand } from '../lines/scpi'
import type { Probes } from '../world'
import { Acquisition } from './acquisition'
import { channelCommands } from './channel-commands'

const PAGE_BYTES = 250_000
const SCREEN_POINTS = 1200
const STATES = { free: 'AUTO', filling: 'RUN', waiting: 'WAIT', triggered: 'TD', stopped: 'STOP' }
/** This firmware gives the screen's count of points for the memory too. */
const SCREEN_COUNT_FIRMWARE = '00.04.02.SP4'
/** The only rates of a DHO800 or DHO900 above 100 kSa/s, as libscopehal lists them. */
const DHO800_KSA_PER_S = [
  125, 250, 500, 1250, 2500, 6250, 12_500, 31_250, 62_500, 156_250, 312_500, 625_000, 1_250_000
]

const DHO = {
  divisions: 10,
  sampleBytes: 2,
  codesPerDivision: 7500,
  reference: 32_768,
  // The step between the words of a real DHO824.
  codeStep: 17.33,
  armLagMs: 0,
  /** For so many screen times after a capture, its data is empty; for half of that, settings vanish. */
  busyScreens: 1,
  fiftyOhms: false
}
const MODELS = {
  DS1104Z: {
    divisions: 12,
    sampleBytes: 1,
    codesPerDivision: 25,
    reference: 127,
    codeStep: 1,
    // It goes on reporting STOP after :SING. The length of that is assumed.
    armLagMs: 300,
    busyScreens: 0,
    fiftyOhms: false
  },
  DHO804: DHO,
  DHO4204: { ...DHO, fiftyOhms: true },
  MHO98: { ...DHO, fiftyOhms: true }
}

export class RigolScopeEmulator extends ScpiEmulator {
  /** The inputs that someone has left at 50 Ω, on a model that has the choice. */
  readonly atFiftyOhms = new Set<number>()
  protected readonly identity: string
  protected readonly commands: ScpiCommand[]
  private readonly scope: Acquisition
  private readonly time = { screenS: 0.012, offsetS: 0, depth: 12_000 }
  private readonly wave = { channel: 1, raw: false, format: 'BYTE', start: 1, stop: SCREEN_POINTS }
  private sweep = 'AUTO'
  private lagEndsMs = -Infinity

  constructor(
    probes: Probes,
    private readonly clock: Clock,
    private readonly model: keyof typeof MODELS = 'DS1104Z',
    private readonly firmware = '00.04.05.SP2'
  ) {
    super()
    const scope = (this.scope = new Acquisition(probes, clock))
    const { time } = this
    const { divisions, fiftyOhms } = MODELS[model]
    this.identity = `RIGOL TECHNOLOGIES,${model},SIMULATED,${firmware}`
    let autoRoll = model !== 'DS1104Z'
    this.commands = [
      ...channelCommands(scope),
      ...this.waveformCommands(),
      ...(fiftyOhms ? this.impedanceCommands() : []),
      [/^CHAN(\d):OFFS (\S+)$/, (n, volts) => scope.setCenter(n, -Number(volts))],
      [/^CHAN(\d):OFFS\?$/, (n) => -scope.input(n).centerV],
      [/^TIM:MAIN:SCAL (\S+)$/, (s) => this.setTime({ screenS: inRange(s, 5e-9, 50) * divisions })],
      [/^TIM:MAIN:OFFS (\S+)$/, (s) => this.setTime({ offsetS: inRange(s, -time.screenS, 500) })],
      [/^TIM(?::MAIN)?:SCAL\?$/, () => time.screenS / divisions],
      [/^TIM(?::MAIN)?:OFFS\?$/, () => time.offsetS],
      [/^ACQ:MDEP (\d+)$/, (depth) => this.setDepth(Number(depth))],
      [/^SING$/, () => this.arm()],
      [/^TRIG:SWE AUTO$/, () => void (this.sweep = 'AUTO')],
      [/^TRIG:SWE\?$/, () => this.sweep],
      [/^TRIG:STAT\?$/, () => (autoRoll && time.screenS >= 0.5 ? 'RUN' : this.status())],
      [/^TIM:ROLL 0$/, () => void (autoRoll = false)],
      [/^TFOR$/, () => scope.force()],
      [/^(TIM:DEL:ENAB OFF|TRIG:COUP DC)$/, () => undefined]
    ]
  }

  protected override answer(message: string) {
    const lost = !message.includes('?') && this.isBusy(0.5)
    return lost ? Promise.resolve(undefined) : super.answer(message)
  }

  private waveformCommands(): ScpiCommand[] {
    const { wave, time } = this
    return [
      [/^WAV:SOUR CHAN([1-4])$/, (n) => void (wave.channel = Number(n))],
      [/^WAV:MODE (NORM|RAW)$/, (mode) => void (wave.raw = mode === 'RAW')],
      [/^WAV:FORM (BYTE|WORD)$/, (format) => void (wave.format = format)],
      [/^WAV:START? (\d+)$/, (start) => void (wave.start = inRange(start, 1, wave.stop))],
      [/^WAV:STOP (\d+)$/, (stop) => void (wave.stop = inRange(stop, wave.start, time.depth))],
      [/^WAV:SOUR\?$/, () => `CHAN${wave.channel}`],
      [/^WAV:MODE\?$/, () => (wave.raw ? 'RAW' : 'NORM')],
      [/^WAV:FORM\?$/, () => wave.format],
      [/^WAV:STAR\?$/, () => String(wave.start)],
      [/^WAV:STOP\?$/, () => String(wave.stop)],
      [/^WAV:YINC\?$/, () => this.codeScale().increment],
      [/^WAV:YOR\?$/, () => String(this.codeScale().origin)],
      [/^WAV:YREF\?$/, () => String(MODELS[this.model].reference)],
      [/^WAV:PRE\?$/, () => this.preamble()],
      [/^WAV:DATA\?$/, () => toBlock(this.isBusy(1) ? new Uint8Array() : this.data())]
    ]
  }

  private impedanceCommands(): ScpiCommand[] {
    return [
      [/^CHAN(\d):IMP OMEG$/, (n) => void this.atFiftyOhms.delete(Number(n))],
      [/^CHAN(\d):IMP\?$/, (n) => (this.atFiftyOhms.has(Number(n)) ? 'FIFT' : 'OMEG')]
    ]
  }

  private isBusy(share: number): boolean {
    const busyS = share * MODELS[this.model].busyScreens * this.time.screenS
    return busyS > 0 && this.scope.stoppedForS < busyS
  }

  private arm(): void {
    const { armLagMs } = MODELS[this.model]
    this.sweep = 'SING'
    this.lagEndsMs = this.clock.nowMs() + armLagMs
    this.scope.arm(armLagMs)
  }

  private status(): string {
    return this.clock.nowMs() < this.lagEndsMs ? 'STOP' : STATES[this.scope.state()]
  }

  /** At a rate lower than the screen asks for, the record reaches beyond both of its sides. */
  private setTime(change: Partial<typeof this.time>): void {
    const { screenS, offsetS, depth } = Object.assign(this.time, change)
    const rates = this.model === 'DHO804' ? DHO800_KSA_PER_S.map((rate) => rate * 1000) : []
    const slower = rates.filter((rate) => rate < 0.99 * (depth / screenS)).at(-1)
    this.scope.recordS = slower ? depth / slower : screenS
    this.scope.startS = offsetS - this.scope.recordS / 2
  }

  private setDepth(depth: number): void {
    const { inputsOn, running } = this.scope
    const offered =
      this.model === 'DS1104Z'
        ? /^120{3,6}$/.test(`${depth * (inputsOn > 2 ? 4 : inputsOn)}`)
        : /^10{3,7}$/.test(`${depth}`) && (inputsOn <= 2 || depth <= 1e6)
    if (!offered || !running) throw new ScpiRefusal(-221, 'Settings conflict')
    this.setTime({ depth })
  }

  private codeScale(): { increment: number; origin: number } {
    const { voltsPerDivision, centerV } = this.scope.input(this.wave.channel)
    const increment = voltsPerDivision / MODELS[this.model].codesPerDivision
    return { increment, origin: Math.round(-centerV / increment) }
  }

  private preamble(): string {
    const { raw, format } = this.wave
    const { recordS, startS } = this.scope
    const { increment, origin } = this.codeScale()
    const points = raw && this.firmware !== SCREEN_COUNT_FIRMWARE ? this.time.depth : SCREEN_POINTS
    return [
      `${format === 'WORD' ? 1 : 0},${raw ? 2 : 0},${points},1`,
      `${(recordS / points).toExponential(6)},${startS.toExponential(6)},0`,
      `${increment.toExponential(6)},${origin},${MODELS[this.model].reference}`
    ].join(',')
  }

  private data(): Buffer {
    const { sampleBytes, codesPerDivision, reference, codeStep } = MODELS[this.model]
    const { channel, raw, start, stop } = this.wave
    const { increment, origin } = this.codeScale()
    // The preamble's origin is a whole code, and the converter's offset is set in the same steps.
    const zeroCode = reference + this.scope.input(channel).centerV / increment + origin
    const count = Math.min(stop - start + 1, PAGE_BYTES / sampleBytes)
    const samples = raw
      ? this.scope.divisions(channel, this.time.depth, start - 1, count)
      : this.scope.screen(channel, SCREEN_POINTS).subarray(start - 1, stop)
    const bytes = Buffer.alloc(samples.length * sampleBytes)
    samples.forEach((divisions, index) => {
      const steps = Math.round((zeroCode + divisions * codesPerDivision) / codeStep)
      const code = clamp(Math.round(steps * codeStep), 0, 256 ** sampleBytes - 1)
      bytes.writeUIntLE(code, index * sampleBytes, sampleBytes)
    })
    return bytes
  }
}
