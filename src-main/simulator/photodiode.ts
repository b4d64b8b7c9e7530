import type { PanelFault } from './faults'
import { noise } from './panel/noise'

const VOLTS_PER_CD_M2 = 0.005
const NOISE_V = 0.001
const FLICKER_HZ = 30
/** More than any one capture spans. */
const CHANGES_KEPT = 64

/** The last part of each change to a brighter level takes its time. */
const SLOW_TAIL = { share: 0.14, ms: 120 }
/** The amplifier's rail, as a share of what the panel's brightest light would give. */
const RAIL_SHARE = 0.7
const COUPLING_MS = 16
/** Faster than a real backlight's, so that it folds to 40 Hz at whichever rate the scope picks. */
const PWM = { hz: 1_249_960, duty: 0.8 }
/** Too slow to be taken for the backlight's PWM, and too fast for a level to hold many cycles. */
const RIPPLE = { hz: 43, peakShare: 0.12 }

/** A change of light at the sensor, which the crystal follows exponentially. */
export interface Change {
  atMs: number
  toCdM2: number
  timeConstantsMs: { darken: number; brighten: number }
  /** The peak of the flicker, as a share of the light. */
  flicker: number
}

const sine = (hz: number, timeMs: number) => Math.sin((2 * Math.PI * hz * timeMs) / 1000)

/** The light at the sensor over time, and what its amplifier makes of it. */
export class VirtualPhotodiode {
  private changes: (Change & { fromCdM2: number })[] = []

  constructor(
    private readonly has: (fault: PanelFault) => boolean,
    private readonly whiteCdM2: number,
    private readonly seed: number
  ) {}

  note(change: Change): void {
    const fromCdM2 = this.luminanceAt(change.atMs)
    this.changes = [...this.changes.slice(-CHANGES_KEPT), { ...change, fromCdM2 }]
  }

  /** `lit` is the share of its light that the backlight gives. */
  volts(timeMs: number, lit: number): number {
    const chopped = this.has('aliased-pwm') && ((PWM.hz * timeMs) / 1000) % 1 > PWM.duty
    const ripple = this.has('ripple') ? RIPPLE.peakShare * sine(RIPPLE.hz, timeMs) : 0
    const light = this.has('ac-coupled') ? this.coupledAt(timeMs) : this.luminanceAt(timeMs)
    const rail = this.has('saturated-sensor') ? RAIL_SHARE * this.whiteCdM2 : Infinity
    const sensed = Math.min(rail, chopped ? 0 : lit * light * (1 + ripple))
    // The noise is the scope's own, so it is still there on the rail.
    return VOLTS_PER_CD_M2 * sensed + NOISE_V * noise(this.seed, Math.round(timeMs * 1000))
  }

  private changeAt(timeMs: number) {
    let index = this.changes.length - 1
    while (index > 0 && (this.changes[index]?.atMs ?? 0) > timeMs) index--
    const change = this.changes[index]
    if (!change) return undefined
    const brightens = change.toCdM2 >= change.fromCdM2
    const constantMs = change.timeConstantsMs[brightens ? 'brighten' : 'darken']
    return { change, brightens, constantMs, sinceMs: Math.max(0, timeMs - change.atMs) }
  }

  private luminanceAt(timeMs: number): number {
    const now = this.changeAt(timeMs)
    if (!now) return 0
    const { change, brightens, constantMs, sinceMs } = now
    const slow = brightens && this.has('slow-tail') ? SLOW_TAIL.share : 0
    const left =
      (1 - slow) * Math.exp(-sinceMs / constantMs) +
      (slow && slow * Math.exp(-sinceMs / SLOW_TAIL.ms))
    const wobble = 1 + change.flicker * sine(FLICKER_HZ, timeMs)
    return change.fromCdM2 * left + change.toCdM2 * wobble * (1 - left)
  }

  /** The last change as a capacitor passes it on. */
  private coupledAt(timeMs: number): number {
    const now = this.changeAt(timeMs)
    if (!now) return 0
    const { change, constantMs, sinceMs } = now
    const pulse = Math.exp(-sinceMs / COUPLING_MS) - Math.exp(-sinceMs / constantMs)
    return ((change.toCdM2 - change.fromCdM2) * pulse * COUPLING_MS) / (COUPLING_MS - constantMs)
  }
}
