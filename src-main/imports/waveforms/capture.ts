import type { Account, ColumnAccount } from '@shared/imports/account'
import type { Channel, Waveform } from '@shared/waveform'
import { rangeOf } from '../../analysis/signal'

export interface CaptureChannel extends Channel {
  values: Float32Array
  /** `V` whatever prefix the file used; empty where it names no unit. */
  unit: string
  /** Where it stands in its file, and how it is headed there. */
  place?: Omit<ColumnAccount, 'meaning'>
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
  /** The count of samples taken, where only their changes are kept. */
  samples?: number
  /** For all of the file but its channels, which `accountOf` adds. */
  account?: Account
}

export interface CaptureOptions {
  /** For a file that has no time base. */
  intervalS?: number
  /** Only the values are wanted, so a bare list of samples will do. */
  untimed?: boolean
}

/** A sample that was out of range takes the channel's furthest value, and marks it clipped. */
export function pinOverRange(values: Float32Array): boolean {
  const { min, max } = rangeOf(values)
  if (Number.isFinite(max - min)) return false
  const finite = rangeOf(values.filter(Number.isFinite))
  values.forEach((value, index) => {
    if (!Number.isFinite(value)) values[index] = (value > 0 ? finite.max : finite.min) || 0
  })
  return true
}
