// The physical side of each emulated device. An emulator sees these and nothing else of the panel.
import type { Frame } from '@shared/patterns/frame'
import type { Timing } from '@shared/timing/timing'
import type { Xyz } from '../analysis/color'

/** What an emulated adapter is plugged into. */
export interface VideoSink {
  /** Called when the scanned-out picture or the mode changes; undefined when the signal stops. */
  receive(video: { timing: Timing; frame: Frame } | undefined): void
  edid(): Uint8Array | undefined
  setBacklight(percent: number): void
}

/** What an emulated meter looks at. */
export interface LightSource {
  /** CIE 1931 tristimulus values with Y in cd/m², noise included. */
  xyz(): Xyz
}

/** What an emulated scope's probes touch. */
export interface Probes {
  /** At any time on the bench's clock: the past is remembered, and the future assumes no change. */
  volts(channel: number, timeMs: number): number
}

/** What an emulated supply feeds. */
export interface Load {
  /** Zero when the output is off. */
  apply(channel: number, volts: number): void
  amps(channel: number): number
}
