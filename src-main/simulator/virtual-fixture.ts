import { partition } from 'es-toolkit'
import type { Angle } from '@shared/runs/prompt'
import { limitsOf } from '@shared/spec/limits'
import { CENTER } from '@shared/spec/positions'
import type { Position } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import type { Xyz } from '../analysis/color'
import { drawnAmps, likelyVolts, nominalVolts, railSign } from '../benches/rails'
import { mainRail } from '../benches/sequence-gaps'
import type { Clock } from '../support/clock'
import { noiseStream } from './panel/noise'
import type { VirtualPanel } from './panel/panel'
import { VirtualPhotodiode } from './photodiode'
import type { LightSource, Load, Probes } from './world'

export const PHOTODIODE_CHANNEL = 1
export const CURRENT_PROBE_VOLTS_PER_AMP = 10
const METER_NOISE = 0.0005
/** An off-centre common electrode flickers on mid greys, and not on black or white. */
const FLICKER_PEAK_SHARE = 0.004
const NORMAL: Angle = { horizontalDeg: 0, verticalDeg: 0 }

/** By channel. The main rail is fed before any other, and the third channel reaches 5 V only. */
function railsToFeed(spec: Spec, channelCount: number): string[] {
  const voltsOf = (id: string) => Math.abs(nominalVolts(spec, id) ?? 0)
  const highestFirst = (ids: string[]) => [...ids].sort((a, b) => voltsOf(b) - voltsOf(a))
  const fitsChannel = (id: string) =>
    voltsOf(id) > 0 && voltsOf(id) <= 30 && drawnAmps(spec, id, voltsOf(id)) <= 3
  const ids = spec.rails.map(({ id }) => id).filter(fitsChannel)
  const [main, others] = partition(ids, (id) => id === mainRail(spec))
  let fed: string[] = []
  for (const id of [...main, ...highestFirst(others)]) {
    const more = highestFirst([...fed, id])
    if (more.length <= channelCount && voltsOf(more[2] ?? '') <= 5) fed = more
  }
  return fed
}

/** Where the sensors point, what the probes touch and how the supply is wired. */
export class VirtualFixture implements LightSource, Probes, Load {
  /** The supply's channel for each rail. */
  readonly rails: Record<string, number>
  /** The channels that are wired with + to ground. */
  readonly negativeChannels: number[]
  private position: Position = CENTER
  private angle = NORMAL
  private probes = new Map<number, (timeMs: number) => number>()
  private readonly photodiode: VirtualPhotodiode
  private readonly applied = new Map<string, number>()
  private readonly meterNoise: () => number

  constructor(
    readonly panel: VirtualPanel,
    private readonly clock: Clock,
    seed: number,
    channelCount = 3
  ) {
    const { spec } = panel
    const fed = railsToFeed(spec, channelCount)
    this.rails = Object.fromEntries(fed.map((id, index) => [id, index + 1]))
    this.negativeChannels = fed.flatMap((id, index) => (railSign(spec, id) < 0 ? [index + 1] : []))
    this.meterNoise = noiseStream(seed + 1)
    const whiteCdM2 = panel.parts.backlight(CENTER, Infinity)
    this.photodiode = new VirtualPhotodiode(
      (fault) => panel.faults.includes(fault),
      whiteCdM2,
      seed
    )
    panel.onChange = () => this.noteChange()
    if (fed.length === 0) this.powerByHand()
  }

  aim(position: Position, angle = NORMAL): void {
    this.position = position
    this.angle = angle
    this.probes.clear()
    this.noteChange()
  }

  probe(signals: Record<number, string>): void {
    const inrush = limitsOf(this.panel.spec, 'supply').find(
      ({ method }) =>
        method.quantity === 'inrush' && Object.values(signals).includes(`${method.rail}.current`)
    )?.method
    this.panel.carrier.inrushCircuit = inrush && { rail: inrush.rail, riseMs: inrush.riseMs ?? 0.5 }
    this.probes = new Map(
      Object.entries(signals).map(([channel, name]) => {
        const signal = this.panel.parts.electronics.signalOf(name, (rail) => this.railVolts(rail))
        const gain = name.endsWith('.current') ? CURRENT_PROBE_VOLTS_PER_AMP : 1
        return [Number(channel), (timeMs: number) => gain * signal(timeMs)]
      })
    )
  }

  /** A rail that the supply does not feed has its usual voltage from the carrier; 0 if it is no rail. */
  railVolts(rail: string): number {
    const { spec } = this.panel
    if (!spec.rails.some(({ id }) => id === rail)) return 0
    return railSign(spec, rail) * (this.applied.get(rail) ?? 0) || likelyVolts(spec, rail)
  }

  /** Off and on again at the carrier's own switch, for a panel that the supply does not feed. */
  powerByHand(): void {
    const { carrier } = this.panel
    carrier.switch(false, this.clock.nowMs())
    carrier.switch(true, this.clock.nowMs() - (carrier.starts === 0 ? 1000 : 0))
  }

  xyz(): Xyz {
    const [x, y, z] = this.panel.light(this.position, this.angle)
    const common = 1 + METER_NOISE * this.meterNoise()
    const read = (value: number) => value * common * (1 + (METER_NOISE / 2) * this.meterNoise())
    return [read(x), read(y), read(z)]
  }

  volts(channel: number, timeMs: number): number {
    const probed = this.probes.get(channel)
    if (probed) return probed(timeMs)
    if (channel !== PHOTODIODE_CHANNEL) return 0
    return this.photodiode.volts(timeMs, this.panel.carrier.level('backlight', timeMs))
  }

  apply(channel: number, volts: number): void {
    const rail = this.railOn(channel)
    if (rail === undefined) return
    const dropped = volts === 0 && (this.applied.get(rail) ?? 0) > 0
    this.applied.set(rail, volts)
    const { carrier } = this.panel
    if (carrier.drive) return carrier.drive(rail, volts > 0, this.clock.nowMs())
    const fed = this.panel.spec.rails.filter(({ id }) => id in this.rails)
    const logic = fed.filter(({ role }) => role === 'logic')
    const ready = (logic.length > 0 ? logic : fed).every(({ id }) => this.applied.get(id))
    // The carrier takes the first rail that drops as the signal to power down.
    if (dropped || (volts > 0 && ready)) carrier.switch(!dropped, this.clock.nowMs())
  }

  amps(channel: number): number {
    const rail = this.railOn(channel) ?? ''
    const volts = this.applied.get(rail)
    return volts ? this.panel.amps(rail, volts) : 0
  }

  private railOn(channel: number): string | undefined {
    return Object.keys(this.rails).find((rail) => this.rails[rail] === channel)
  }

  private noteChange(): void {
    const atMs = this.clock.nowMs()
    const glass = this.panel.glass()
    const [, drive = 0] = glass ? this.panel.parts.crystal.transmissions(glass, this.position) : []
    this.photodiode.note({
      atMs,
      toCdM2: this.panel.light(this.position, this.angle)[1],
      timeConstantsMs: this.panel.parts.crystal.timeConstantsMs,
      flicker: FLICKER_PEAK_SHARE * 4 * drive * Math.max(0, 1 - drive)
    })
  }
}
