/** Samples from a scope or a file, in volts unless the file names no unit. */
export interface Waveform {
  startS: number
  intervalS: number
  /** Set only where samples are unevenly spaced, as in a logic analyser's one row per change. */
  timesS?: ArrayLike<number>
  channels: Channel[]
}

export interface Channel {
  name: string
  values: ArrayLike<number>
  /** Two-level data, where a value holds until the next sample. */
  logic?: boolean
  /** The instrument ran out of range somewhere in this channel. */
  clipped?: boolean
}

export const sampleTimeS = (waveform: Waveform, index: number): number =>
  waveform.timesS?.[index] ?? waveform.startS + index * waveform.intervalS
