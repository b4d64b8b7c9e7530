import type { Waveform } from '@shared/waveform'

/** Eight megabytes of times are enough to tell whether they are evenly spaced. */
const MOST_KEPT = 2 ** 20

/**
 * Follows a capture's times in bounded memory: when full, it drops every second one.
 * Evenly spaced times need none of them kept in the end.
 */
export class TimeLog {
  count = 0
  lastS = -Infinity
  private readonly kept: Float64Array
  private stride = 1
  private repeats = false
  private longestStepS = 0

  constructor(capacity = MOST_KEPT) {
    this.kept = new Float64Array(capacity)
  }

  add(timeS: number): void {
    if (this.count > 0) {
      this.repeats ||= timeS === this.lastS
      this.longestStepS = Math.max(this.longestStepS, timeS - this.lastS)
    }
    if (this.count === this.kept.length * this.stride) {
      for (let index = 0; 2 * index < this.kept.length; index++)
        this.kept[index] = this.kept[2 * index] ?? 0
      this.stride *= 2
    }
    if (this.count % this.stride === 0) this.kept[this.count / this.stride] = timeS
    this.lastS = timeS
    this.count++
  }

  /** Undefined if the times are uneven and some were dropped, so that they must be read again. */
  timeBase(
    statedIntervalS: number | undefined,
    exact: boolean
  ): Omit<Waveform, 'channels'> | undefined {
    const kept = this.kept.subarray(0, Math.ceil(this.count / this.stride))
    const startS = kept[0] ?? 0
    const spanS = this.lastS - startS
    // A time rounded until it repeats is out by up to one of its own steps.
    const roundingS = this.repeats && !exact ? this.longestStepS : 0
    const stated = statedIntervalS ?? 0
    const statedFits = roundingS > 0 && Math.abs(stated * (this.count - 1) - spanS) <= roundingS
    const intervalS = statedFits && stated > 0 ? stated : spanS / (this.count - 1)
    const slackS = (exact ? 1e-6 : 0.6) * intervalS + Math.min(roundingS, spanS / 50)
    const even = kept.every(
      (timeS, index) => Math.abs(timeS - startS - index * this.stride * intervalS) <= slackS
    )
    if (even) return { startS, intervalS }
    return this.stride === 1 ? { startS, intervalS, timesS: kept } : undefined
  }
}
