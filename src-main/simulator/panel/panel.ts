import { shiftBetween } from '@shared/link/diagnosis/shift'
import type { Shift } from '@shared/link/diagnosis/shift'
import { throughLink } from '@shared/link/diagnosis/of-panel'
import { pixelAt } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'
import type { Angle } from '@shared/runs/prompt'
import type { Simulation } from '@shared/runs/run'
import type { Position } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { timingOf } from '@shared/timing/of-spec'
import { timingProblems } from '@shared/timing/ranges'
import type { Xyz } from '../../analysis/color'
import { meanOf } from '../../analysis/signal'
import type { Clock } from '../../support/clock'
import type { VideoSink } from '../world'
import { createBacklight } from './backlight'
import type { Build } from './build'
import { Carrier, DirectWiring } from './carrier'
import { createColorFilter } from './color-filter'
import { createCrystal } from './crystal'
import { createElectronics } from './electronics'
import { noiseStream } from './noise'

const GHOST_AFTER_MS = 4 * 3_600_000
const EDID_PRODUCT_CODE = 10
const EDID_CHECKSUM = 127

/** The parts whose behaviour a datasheet can state anew for each operating mode. */
function createParts(build: Build, carrier: Carrier) {
  const crystal = createCrystal(build)
  return {
    crystal,
    electronics: createElectronics(build, carrier),
    backlight: createBacklight(build),
    filter: createColorFilter(build, crystal.contrast)
  }
}
type Parts = ReturnType<typeof createParts>

/** A physical model of one panel: it turns the frame that it receives into light and current. */
export class VirtualPanel implements VideoSink {
  readonly carrier: Carrier
  faults: string[]
  mode?: string
  /** The frame as the adapter sent it, before the link. */
  sent?: Frame
  /** Called after each change of picture. */
  onChange?: () => void
  private readonly build: Build
  private readonly partsByMode = new Map<string | undefined, Parts>()
  private readonly usualParts: Parts
  private readonly idle: Frame
  private received?: Frame
  private porches?: Shift
  private locked = false
  private dimming = 1
  private changedAtMs = 0
  private longestStillMs = 0

  constructor(
    readonly spec: Spec,
    simulation: Simulation,
    private readonly clock: Clock
  ) {
    this.faults = simulation.faults
    const has: Build['has'] = (fault) => this.faults.includes(fault)
    this.build = { spec, has, vary: noiseStream(simulation.seed) }
    this.carrier = simulation.direct ? new DirectWiring(this.build) : new Carrier(this.build)
    this.usualParts = createParts(this.build, this.carrier)
    for (const mode of Object.keys(spec.modes)) {
      const build = { spec, mode, has, vary: noiseStream(simulation.seed) }
      this.partsByMode.set(mode, createParts(build, this.carrier))
    }
    this.idle = buildPattern(spec.normallyWhite ? 'white' : 'black', spec)
  }

  get parts(): Parts {
    return this.partsByMode.get(this.mode) ?? this.usualParts
  }

  receive(video: { timing: Timing; frame: Frame } | undefined): void {
    const { width, height } = this.spec
    this.carrier.drive?.('video', video !== undefined, this.clock.nowMs())
    this.sent = video?.frame
    this.received = undefined
    this.porches = video && shiftBetween(video.timing, timingOf(this.spec))
    this.locked =
      video?.timing.width === width &&
      video.timing.height === height &&
      timingProblems(this.spec, video.timing).length === 0
    this.longestStillMs = Math.max(this.longestStillMs, this.clock.nowMs() - this.changedAtMs)
    this.changedAtMs = this.clock.nowMs()
    this.onChange?.()
  }

  edid(): Uint8Array | undefined {
    if (!this.spec.edid) return undefined
    const bytes = Buffer.from(this.spec.edid, 'hex')
    if (!this.build.has('wrong-edid')) return bytes
    // Another product code, with the checksum kept right.
    bytes[EDID_PRODUCT_CODE] = (bytes[EDID_PRODUCT_CODE] ?? 0) + 1
    bytes[EDID_CHECKSUM] = (bytes[EDID_CHECKSUM] ?? 0) - 1
    return bytes
  }

  setBacklight(percent: number): void {
    this.dimming = 0.03 + 0.97 * (percent / 100) ** 2
    this.onChange?.()
  }

  setFaults(faults: string[]): void {
    this.faults = faults
    this.received = undefined
    this.onChange?.()
  }

  /** What the panel's drivers hold; undefined while it has no power or no video that it accepts. */
  glass(): Frame | undefined {
    const badStart = this.build.has('bad-starts') && this.carrier.starts % 3 === 0
    if (!this.sent || !this.locked || !this.carrier.on || badStart) return undefined
    return (this.received ??= throughLink(this.sent, this.faults, this.spec, this.porches))
  }

  get ghost(): boolean {
    return this.build.has('retention') && this.longestStillMs > GHOST_AFTER_MS
  }

  /** The settled light at a place, now. */
  light(at: Position, angle: Angle): Xyz {
    const litForMs = this.carrier.onForMs('backlight', this.clock.nowMs())
    if (litForMs === undefined) return [0, 0, 0]
    const { share, contrast } = this.parts.crystal.fromAngle(angle)
    const white = this.parts.backlight(at, litForMs) * this.dimming * share
    const transmissions = this.parts.crystal.transmissions(this.glass() ?? this.idle, at)
    const [x, y, z] = this.parts.filter(transmissions, contrast)
    return [x * white, y * white, z * white]
  }

  amps(rail: string, volts: number): number {
    const frame = this.glass() ?? this.idle
    // Steps of the golden ratio spread the samples evenly, and in line with no pattern.
    const greens = Array.from({ length: 61 }, (_, index) => {
      const [x, y] = [(index * 0.618) % 1, index / 61]
      return pixelAt(frame, Math.floor(x * frame.width), Math.floor(y * frame.height))[1]
    })
    return this.parts.electronics.amps(rail, volts, 1 - meanOf(greens) / 255)
  }
}
