import type { Frame } from '../patterns/frame'

/** A small frame as JSON: its distinct rows, and which of them each line is. */
export interface PackedFrame {
  width: number
  rows: number[][]
  lines: number[]
}

export function packFrame({ width, rows }: Frame): PackedFrame {
  const distinct = [...new Set(rows)]
  return {
    width,
    rows: distinct.map((row) => [...row]),
    lines: rows.map((row) => distinct.indexOf(row))
  }
}

export function unpackFrame({ width, rows, lines }: PackedFrame): Frame {
  const distinct = rows.map((row) => Uint8Array.from(row))
  return {
    width,
    height: lines.length,
    rows: lines.map((index) => distinct[index] ?? new Uint8Array())
  }
}
