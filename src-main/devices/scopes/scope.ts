import type { Waveform } from '@shared/waveform'
import type { Device } from '../device'

export interface CaptureSetup {
  /** Each channel with the span that must fit on the screen. The waveform keeps this order. */
  channels: { channel: number; minV: number; maxV: number; coupling?: 'dc' | 'ac' }[]
  durationS: number
  /** The fewest samples that will do; the driver takes the next depth that the scope offers. */
  samples: number
  /** Left out, the capture starts at once. Time 0 in the waveform is the trigger. */
  trigger?: {
    channel: number
    slope: 'rising' | 'falling'
    levelV: number
    /** The share of the capture that lies before the trigger, from 0 to 1. */
    preTrigger: number
  }
}

export interface Scope extends Device {
  readonly channelCount: number
  /** Arms the scope, calls `stimulus` once it is ready to trigger, and reads the capture back. */
  capture(setup: CaptureSetup, stimulus?: () => Promise<void>): Promise<Waveform>
}
