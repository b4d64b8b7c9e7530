import { InputError } from '@shared/errors'
import type { Waveform } from '@shared/waveform'
import { MOST_SAMPLES, tooMany } from './limits'

const MOST_CHANGES = 5e6

/** The states of some channels, each kept at a time of its own and held until the next. */
export class Changes {
  /** The caller sets these, and then calls `keep`. */
  readonly now: Float32Array
  private readonly most: number
  private readonly timesS: Float64Array
  private readonly arrays: Float32Array[]
  private count = 0

  constructor(
    private readonly name: string,
    channels: number
  ) {
    this.now = new Float32Array(channels)
    this.most = Math.min(MOST_CHANGES, Math.floor(MOST_SAMPLES / channels))
    // Pages that are never written cost no memory.
    this.timesS = new Float64Array(this.most)
    this.arrays = Array.from(this.now, () => new Float32Array(this.most))
  }

  keep(timeS: number, states = this.now): void {
    if (this.count === this.most) throw tooMany(this.name, this.most, 'changes')
    this.arrays.forEach((array, channel) => (array[this.count] = states[channel] ?? 0))
    this.timesS[this.count++] = timeS
  }

  finish(): { base: Omit<Waveform, 'channels'>; arrays: Float32Array[] } {
    const { count } = this
    if (count < 2)
      throw new InputError(`${this.name} has fewer than two samples. Capture it again.`)
    const timesS = this.timesS.subarray(0, count)
    const startS = timesS[0] ?? 0
    return {
      base: { startS, intervalS: ((timesS[count - 1] ?? 0) - startS) / (count - 1), timesS },
      arrays: this.arrays.map((array) => array.subarray(0, count))
    }
  }
}
