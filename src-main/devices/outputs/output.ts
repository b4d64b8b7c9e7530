import type { Frame } from '@shared/patterns/frame'
import { hTotal, refreshHz, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import type { Device } from '../device'
import type { Monitor } from './display/host'
import { isTelevisionMode } from './television'

export interface OutputCapabilities {
  /** What goes on the wire, for the record: "RGB888", "RGB565", "set by hand". */
  format: string
  /** Exact bits of the coarsest colour channel: 5 for RGB565. */
  depthBits: number
  minWidth?: number
  minHeight?: number
  maxWidth?: number
  maxHeight?: number
  maxPixels?: number
  maxClockKHz?: number
  /** The clock is rounded to a multiple of this. */
  clockStepKHz?: number
  /** The one mode of an output that the operating system runs. */
  systemMode?: Pick<Monitor, 'width' | 'height' | 'sizes' | 'refreshHz'>
  /** It may send a television mode in the range 16 to 235, and cannot be told not to. */
  limitsTelevisionRange?: boolean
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
  /** Rejects if the picture may have been lost since it was shown. Call it after each reading. */
  assertPresent(): Promise<void>
  /** Makes `close` leave the picture up, where otherwise it stops the video. */
  leavePicture?(): void
  /** After a `disconnected` fault: waits for the replug, then restores the mode and the picture. */
  reconnect(signal: AbortSignal): Promise<void>
}

/** Adapters hold a mode's totals in 16 bits. */
const MAX_TOTAL = 65_534
/** Systems report whole hertz, and a datasheet's nominal rate is rarely a whole number. */
const REFRESH_TOLERANCE = 0.05

function systemModeObstacle(
  model: string,
  actual: NonNullable<OutputCapabilities['systemMode']>,
  timing: Timing
): string | undefined {
  const wantedHz = refreshHz(timing)
  const { least, most } = actual.sizes ?? { least: actual, most: actual }
  const fits = (side: 'width' | 'height') =>
    timing[side] >= least[side] && timing[side] <= most[side]
  if (!fits('width') || !fits('height'))
    return `${model} is at ${actual.width}x${actual.height}, and the panel is ${timing.width}x${timing.height}. In the system's display settings, give it the panel's size${actual.sizes ? ' and set its scaling to 100 %' : ''}, or choose another monitor.`
  if (actual.refreshHz && Math.abs(actual.refreshHz / wantedHz - 1) > REFRESH_TOLERANCE)
    return `${model} runs at ${Math.round(actual.refreshHz)} Hz, and the mode needs ${Math.round(wantedHz)} Hz. Change its rate in the system's display settings.`
  return undefined
}

/** Why an output cannot carry a mode, or undefined if it can. */
export function modeObstacle(
  output: Pick<Output, 'identity' | 'capabilities'>,
  timing: Timing
): string | undefined {
  const { minWidth, minHeight, maxWidth, maxHeight, maxPixels, maxClockKHz, systemMode } =
    output.capabilities
  const { width, height, pixelClockKHz } = timing
  const { model } = output.identity
  if (systemMode) return systemModeObstacle(model, systemMode, timing)
  if (Math.max(hTotal(timing), vTotal(timing)) > MAX_TOTAL)
    return `${model} counts to ${MAX_TOTAL}, and the mode's totals are ${hTotal(timing)}x${vTotal(timing)}.`
  if (width < (minWidth ?? width) || height < (minHeight ?? height))
    return `${model} needs at least ${minWidth}x${minHeight}, and the mode is ${width}x${height}.`
  if (width > (maxWidth ?? width) || height > (maxHeight ?? height))
    return `${model} reaches ${maxWidth}x${maxHeight}, and the mode is ${width}x${height}.`
  if (width * height > (maxPixels ?? Infinity))
    return `${model} reaches ${maxPixels} pixels, and ${width}x${height} has more.`
  if (maxClockKHz !== undefined && pixelClockKHz > maxClockKHz)
    return `${model} reaches ${maxClockKHz / 1000} MHz, and the mode needs ${pixelClockKHz / 1000} MHz.`
  return undefined
}

/** The pixel format for the record, with any doubt that its codes reach the panel in this mode. */
export function wireFormat({ capabilities }: Output, timing: Timing): string {
  return capabilities.limitsTelevisionRange && isTelevisionMode(timing)
    ? `${capabilities.format} (not known to be exact: an HDMI board may get this television mode as codes 16 to 235)`
    : capabilities.format
}

/** The mode as it goes on the wire, for the record. Undefined where the output does not set it. */
export function wireTiming({ capabilities }: Output, timing: Timing): Timing | undefined {
  if (!capabilities.customTiming) return undefined
  const step = capabilities.clockStepKHz ?? 1
  return { ...timing, pixelClockKHz: Math.round(timing.pixelClockKHz / step) * step }
}
