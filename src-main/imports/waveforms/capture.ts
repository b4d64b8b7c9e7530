import type { Channel, Waveform } from '@shared/waveform'

export interface CaptureChannel extends Channel {
  values: Float32Array
  /** `V` whatever prefix the file used; empty where it names no unit. */
  unit: string
  /** Where each row of a file is a capture of its own: its 8-bit grey levels and its pace. */
  record?: { from: number; to: number; row: number; intervalS: number; fullScale: number }
}

/** A waveform as read from a file. */
export interface Capture extends Waveform {
  name: string
  channels: CaptureChannel[]
  /** The file has no time base, and its times only count the samples. */
  untimed?: boolean
  /** What had to be assumed or left out. */
  notes: string[]
}

export interface CaptureOptions {
  /** For a file that has no time base. */
  intervalS?: number
  /** Only the values are wanted, so a bare list of samples will do. */
  untimed?: boolean
}
