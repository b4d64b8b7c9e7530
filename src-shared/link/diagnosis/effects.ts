// The ways in which a fault changes a picture.
import { memoize } from 'es-toolkit'
import { BLACK, solidFrame } from '../../patterns/frame'
import type { Frame } from '../../patterns/frame'

export type Effect = (frame: Frame) => Frame

/** Rows that were shared stay shared. */
export const eachRow =
  (change: (row: Uint8Array) => Uint8Array): Effect =>
  (frame) => {
    const changed = memoize(change)
    return { ...frame, rows: frame.rows.map((row) => changed(row)) }
  }

/** `color` is 0 for red, 1 for green and 2 for blue. */
export const eachCode = (change: (code: number, color: number) => number): Effect =>
  eachRow((row) => row.map((code, index) => change(code, index % 3)))

/** Each column shows the one that was sent at `from`, or black if there is none. */
export const movedColumns = (from: (x: number, width: number) => number): Effect =>
  eachRow((row) =>
    row.map((_, index) => row[3 * from(Math.floor(index / 3), row.length / 3) + (index % 3)] ?? 0)
  )

/** For a link that does not mark where a line ends, so that one runs on into the next. */
export const wholeFrame =
  (change: (codes: Uint8Array) => Uint8Array): Effect =>
  (frame) => {
    const length = 3 * frame.width
    const codes = new Uint8Array(length * frame.height)
    frame.rows.forEach((row, y) => codes.set(row, y * length))
    const changed = change(codes)
    return {
      ...frame,
      rows: frame.rows.map((_, y) => changed.subarray(y * length, (y + 1) * length))
    }
  }

export const noPicture: Effect = (frame) => solidFrame(frame, BLACK)
