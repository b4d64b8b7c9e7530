import { meanBy, range } from 'es-toolkit'
import { makeFrame, makeRow, pixelAt } from '../../patterns/frame'
import type { Frame, Rgb } from '../../patterns/frame'
import { LINE_PITCH } from './probes'
import type { Probe } from './probes'

const SKETCH_WIDTH = 400
const SHADOW_GAIN = 4
const MAGNIFIED = { columns: 3 * LINE_PITCH, times: 8 }
const RULER_ENDS = { width: 160, across: 60, down: 120, times: 3 }

/** How the sketch of a probe departs from the glass, for its caption. */
export const SKETCH_NOTES: Partial<Record<Probe, string>> = {
  shadows: `The drawings are ${SHADOW_GAIN} times brighter than the panel.`,
  lines: `The drawings show ${MAGNIFIED.columns} columns, magnified.`
}

function resample(
  frame: Frame,
  size: Omit<Frame, 'rows'>,
  rowAt: (y: number) => number,
  colorAt: (x: number, y: number) => Rgb
): Frame {
  const drawn = new Map<Uint8Array | undefined, Uint8Array>()
  const rows = Array.from({ length: size.height }, (_, index) => {
    const y = rowAt(index)
    const row = drawn.get(frame.rows[y]) ?? makeRow(size.width, (x) => colorAt(x, y))
    drawn.set(frame.rows[y], row)
    return row
  })
  return { ...size, rows }
}

/** The left edge at mid height, pixel for pixel. */
function magnified(frame: Frame): Frame {
  const { columns, times } = MAGNIFIED
  const lines = Math.round((columns * frame.height) / frame.width)
  const top = Math.floor((frame.height - lines) / 2)
  return resample(
    frame,
    { width: columns * times, height: lines * times },
    (y) => top + Math.floor(y / times),
    (x, y) => pixelAt(frame, Math.floor(x / times), y)
  )
}

/** Where each ruler meets the panel's edge, pixel for pixel: the left edge, and under it the top. */
function rulerEnds(frame: Frame): Frame {
  const [left, top] = [Math.floor(frame.width / 2), Math.floor(frame.height / 2)]
  const { width, across, down, times } = RULER_ENDS
  const colorAt = (x: number, y: number): Rgb => {
    if (y < across) return pixelAt(frame, x, top - 10 + y)
    return y < across + 4 ? [90, 90, 90] : pixelAt(frame, left - 40 + x, y - across - 4)
  }
  return makeFrame(
    { width: width * times, height: (across + 4 + down) * times },
    (y) => Math.floor(y / times),
    (x, y) => colorAt(Math.floor(x / times), y)
  )
}

/**
 * Averages an even number of columns, so that both channels count, as they do to the eye.
 * All four edges are kept.
 */
function shrunk(frame: Frame, gain: number): Frame {
  const step = 2 * Math.ceil(frame.width / SKETCH_WIDTH / 2)
  const size = { width: Math.ceil(frame.width / step), height: Math.ceil(frame.height / step) }
  function meanColor(x: number, y: number): Rgb {
    const left = Math.min(x * step, frame.width - step)
    const pixels = range(left, left + step).map((column) => pixelAt(frame, column, y))
    const mean = (color: 0 | 1 | 2) =>
      Math.min(255, Math.round(gain * meanBy(pixels, (pixel) => pixel[color])))
    return [mean(0), mean(1), mean(2)]
  }
  const rowAt = (y: number) => Math.round((y * (frame.height - 1)) / (size.height - 1))
  return resample(frame, size, rowAt, meanColor)
}

/** A frame made small enough to draw beside others, in the way that suits the probe it shows. */
export function sketchOf(frame: Frame, probe?: Probe): Frame {
  if (probe === 'lines') return magnified(frame)
  return probe === 'position'
    ? rulerEnds(frame)
    : shrunk(frame, probe === 'shadows' ? SHADOW_GAIN : 1)
}
