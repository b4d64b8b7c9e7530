import { between, meanOf, tabulate } from '../signal'
import type { Samples } from '../signal'
import { crossingOf, lengthOf } from './fit'
import type { Fit } from './fit'

// A time is only as good as the final level. Where the light is still moving when the capture ends,
// the level that it was heading for is estimated, and the edge is timed again against that.

const BLOCKS = 8
/** In standard errors. */
const SIGNIFICANT = 2.5
/** The longest time constant that is put down to the panel; slower creep is the backlight's drift. */
const SLOWEST_TAIL_S = 0.3
/** Of the step: ripple too faint and slow to be seen as such can move a quarter's mean by this. */
const FAINT_RIPPLE = 0.001
/** Of the step. */
const MOST_REMAINDER = 0.5

/** How far the time could be out, in samples. */
export interface Settling {
  /** Because the light was still on its way. */
  creep: number
  /** Because the signal was sinking back. */
  droop: number
}

function timeAgainst(progress: Samples, final: number): number {
  const scaled = progress.map((share) => share / final)
  return crossingOf(scaled, 0.9) - crossingOf(scaled, 0.1)
}

/** The change from the third quarter of the tail to the last, and its standard error. */
function driftOf({ progress, at90 }: Fit, quarter: number, sampleNoise: number) {
  const size = (2 * quarter) / BLOCKS
  const start = at90 + 2 * quarter
  const means = tabulate(BLOCKS, (block) =>
    meanOf(between(progress, start + block * size, start + (block + 1) * size))
  )
  const drift = meanOf(means.subarray(BLOCKS / 2)) - meanOf(means.subarray(0, BLOCKS / 2))
  const mean = meanOf(means)
  const line = (block: number) => mean + (drift * (2 * block + 1 - BLOCKS)) / BLOCKS
  const squares = means.reduce((sum, each, block) => sum + (each - line(block)) ** 2, 0)
  // The scatter of the blocks takes in slow ripple, which white noise leaves out.
  const scatter = Math.sqrt(squares / (BLOCKS - 2) / (BLOCKS / 2))
  return { drift, error: Math.SQRT2 * Math.max(scatter, sampleNoise / Math.sqrt(quarter)) }
}

/** Undoes a coupling capacitor that takes `slope` of the step away with each sample. */
function timeWithoutDroop({ progress }: Fit, slope: number): number {
  let lost = 0
  const restored = progress.map((share) => share + (lost += slope * share))
  return timeAgainst(restored, meanOf(between(restored, 0.9 * restored.length, restored.length)))
}

/** `noise` is that of the filtered tail, as a share of the step. */
export function settlingOf(fit: Fit, noise: number, intervalS: number): Settling {
  const { progress, at90, width } = fit
  const quarter = (progress.length - at90) / 4
  const { drift, error } = driftOf(fit, quarter, noise * Math.sqrt(Math.max(1, width)))
  const level = (order: number) =>
    meanOf(between(progress, at90 + order * quarter, at90 + (order + 1) * quarter))
  const [late, earlier] = [Math.abs(drift), (level(2) - level(1)) * Math.sign(drift)]
  const steadily = late > error && earlier < 3 * late && earlier + late > 2 * SIGNIFICANT * error
  if (!(late > SIGNIFICANT * error || steadily)) return { creep: 0, droop: 0 }
  // Each quarter's change is this share of the one before, at the most.
  const slack = Math.max(error, FAINT_RIPPLE)
  const seen = (late + slack) / Math.max(earlier - slack, 0)
  const decay = Math.min(seen, Math.exp((-quarter * intervalS) / SLOWEST_TAIL_S))
  // Light that has turned round is wandering, and heads for no level.
  const wanders = earlier < -error
  const remainder = wanders ? late : Math.min(MOST_REMAINDER, (late * decay) / (1 - decay))
  const shift = (time: number) => Math.abs(time - lengthOf(fit))
  // An overshoot dies away sooner than a signal that has the whole step to sink through.
  const sinks = drift < 0 && !wanders && seen > 0.85 * Math.exp(-3 * late)
  return {
    creep: shift(timeAgainst(progress, 1 + Math.sign(drift) * remainder)),
    droop: sinks ? shift(timeWithoutDroop(fit, late / quarter)) : 0
  }
}
