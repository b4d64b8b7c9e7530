import type { Frame } from '@shared/patterns/frame'
import type { Timing } from '@shared/timing'
import type { Device } from '../device'

export interface OutputCapabilities {
  /** What goes on the wire, for the record: "RGB888", "RGB565", "set by hand". */
  format: string
  /** Exact bits of the coarsest colour channel: 5 for RGB565. */
  depthBits: number
  maxWidth?: number
  maxHeight?: number
  maxPixels?: number
  maxClockKHz?: number
  /** False where the output takes a mode's size but not its clock and porches. */
  customTiming: boolean
  backlight: boolean
  /** False for a person with a generator, who can set only named patterns: no marks, no flips. */
  anyPicture: boolean
}

export interface Output extends Device {
  readonly capabilities: OutputCapabilities
  setMode(timing: Timing): Promise<void>
  /** The name is for a person setting a generator; other outputs send the frame. */
  show(frame: Frame, name: string): Promise<void>
  /** Readies two frames and shows the first, so that `flip` is as quick as the output allows. */
  preload(first: Frame, second: Frame): Promise<void>
  flip(index: 0 | 1): Promise<void>
  /** Stops the video signal until the next `setMode`. */
  stopVideo(): Promise<void>
  /** Undefined where no panel answers, or the output cannot ask. */
  readEdid(): Promise<Uint8Array | undefined>
  setBacklight(percent: number): Promise<void>
  /** After a `disconnected` fault: waits for the replug, then restores the mode and the picture. */
  reconnect(signal: AbortSignal): Promise<void>
}

/** Why an output cannot carry a mode, or undefined if it can. */
export function modeObstacle(output: Output, timing: Timing): string | undefined {
  const { maxWidth, maxHeight, maxPixels, maxClockKHz } = output.capabilities
  const { width, height, pixelClockKHz } = timing
  const { model } = output.identity
  if (width > (maxWidth ?? width) || height > (maxHeight ?? height))
    return `${model} reaches ${maxWidth}x${maxHeight}, and the mode is ${width}x${height}.`
  if (width * height > (maxPixels ?? Infinity))
    return `${model} reaches ${maxPixels} pixels, and ${width}x${height} has more.`
  if (maxClockKHz !== undefined && pixelClockKHz > maxClockKHz)
    return `${model} reaches ${maxClockKHz / 1000} MHz, and the mode needs ${pixelClockKHz / 1000} MHz.`
  return undefined
}
