import type { Frame } from '@shared/patterns/frame'

type Size = Pick<Frame, 'width' | 'height'>

export interface Monitor {
  /** The system's, which on Windows does not outlast a restart. A bench names a monitor by `addressOf`. */
  id: string
  name: string
  /** In device pixels. */
  width: number
  height: number
  /** The system rounds a scaled monitor's size. The true one lies between these. */
  sizes?: { least: Size; most: Size }
  /** Undefined where the system does not say. */
  refreshHz?: number
  /** The bits of each colour channel. */
  depthBits: number
  /** Why exact codes cannot reach it, with the fix. */
  problem?: string
  primary: boolean
}

/**
 * A borderless window that fills a monitor. Its methods resolve once the picture is on the screen,
 * and reject with a `disconnected` BenchError when the window is gone or no longer fills it.
 */
export interface PatternWindow {
  /** Keeps a picture ready in one of two buffers. */
  load(buffer: 0 | 1, frame: Frame): Promise<void>
  present(buffer: 0 | 1): Promise<void>
  close(): void
}

/** Full-screen windows on the PC's monitors, which only the desktop app can make. */
export interface DisplayHost {
  /** From left to right. */
  monitors(): Monitor[]
  open(monitor: Monitor): Promise<PatternWindow>
}
