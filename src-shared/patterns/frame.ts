export const DEPTHS = [6, 8, 10] as const
export type DepthBits = (typeof DEPTHS)[number]

/** The bits that a frame, and so any output, has for each colour. */
export const FRAME_BITS = 8

/**
 * Red, green and blue as the bytes sent. A 6-bit code is the top six bits of its byte, and the byte
 * is the top eight bits of a 10-bit code.
 */
export type Rgb = readonly [number, number, number]

/** What a pattern needs to know of a panel. A spec is one. */
export interface Raster {
  width: number
  height: number
  depthBits: DepthBits
  crosstalkLevel?: number
  /** Draw the low eight bits of each level, which a file of 10-bit codes needs beside the top eight. */
  lowByte?: boolean
}

/**
 * A picture as rows of R, G, B bytes. Equal rows may share one array, which keeps most patterns
 * small and lets an encoder skip repeats, so a row must never be changed in place.
 */
export interface Frame {
  width: number
  height: number
  rows: readonly Uint8Array[]
}

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export const topLevel = (raster: Pick<Raster, 'depthBits'>): number => 2 ** raster.depthBits - 1

/** At 6 bits the low bits repeat the high ones, so that the top level is 255 on an 8-bit path too. */
export const levelToByte = (level: number, depthBits: DepthBits): number =>
  depthBits === 6 ? (level << 2) | (level >> 4) : level >> (depthBits - FRAME_BITS)

/** The level that a byte stands for. At 10 bits that is every fourth one, and 255 is white. */
export function byteToLevel(byte: number, depthBits: DepthBits): number {
  if (byte === 255) return topLevel({ depthBits })
  return Math.floor(byte * 2 ** (depthBits - FRAME_BITS))
}

/** The nearest level at or below this one that a frame holds exactly, for a check that may choose. */
export const sendableLevel = ({ depthBits }: Pick<Raster, 'depthBits'>, level: number): number =>
  byteToLevel(levelToByte(level, depthBits), depthBits)

export const BLACK: Rgb = [0, 0, 0]
export const WHITE: Rgb = [255, 255, 255]

/** One of the panel's own levels, on the channels that are lit in `hue`. */
export function atLevel(
  raster: Pick<Raster, 'depthBits' | 'lowByte'>,
  level: number,
  hue = WHITE
): Rgb {
  const byte = raster.lowByte ? level & 255 : levelToByte(level, raster.depthBits)
  return [hue[0] && byte, hue[1] && byte, hue[2] && byte]
}

export function makeRow(width: number, colorAt: (x: number) => Rgb): Uint8Array {
  const row = new Uint8Array(width * 3)
  for (let x = 0; x < width; x++) {
    const color = colorAt(x)
    row[x * 3] = color[0]
    row[x * 3 + 1] = color[1]
    row[x * 3 + 2] = color[2]
  }
  return row
}

/** Doubles what is already filled, which is far quicker than a pixel at a time. */
export function solidRow(width: number, color: Rgb): Uint8Array {
  const row = new Uint8Array(width * 3)
  if (color[0] === color[1] && color[1] === color[2]) return row.fill(color[0])
  row.set(color)
  for (let filled = 3; filled < row.length; filled *= 2) row.copyWithin(filled, 0, filled)
  return row
}

/** Builds a frame from its distinct rows: `kindAt` says which rows are alike. */
export function stackRows(
  { width, height }: Pick<Raster, 'width' | 'height'>,
  kindAt: (y: number) => number,
  rowOf: (kind: number) => Uint8Array
): Frame {
  const distinct = new Map<number, Uint8Array>()
  const rows: Uint8Array[] = []
  for (let y = 0; y < height; y++) {
    const kind = kindAt(y)
    let row = distinct.get(kind)
    if (!row) distinct.set(kind, (row = rowOf(kind)))
    rows.push(row)
  }
  return { width, height, rows }
}

/** As `stackRows`, with each kind of row given a pixel at a time. */
export function makeFrame(
  size: Pick<Raster, 'width' | 'height'>,
  kindAt: (y: number) => number,
  colorAt: (x: number, kind: number) => Rgb
): Frame {
  return stackRows(size, kindAt, (kind) => makeRow(size.width, (x) => colorAt(x, kind)))
}

export function solidFrame(size: Pick<Raster, 'width' | 'height'>, color: Rgb): Frame {
  const { width, height } = size
  return { width, height, rows: new Array<Uint8Array>(height).fill(solidRow(width, color)) }
}

/** A copy of the frame with a filled box, cut off at the frame's edges. */
export function withBox(frame: Frame, box: Box, color: Rgb): Frame {
  const left = Math.max(0, box.x)
  const span = Math.min(frame.width, box.x + box.width) - left
  if (span <= 0) return frame
  const fill = solidRow(span, color)
  const painted = new Map<Uint8Array, Uint8Array>()
  const rows = frame.rows.map((row, y) => {
    if (y < box.y || y >= box.y + box.height) return row
    let copy = painted.get(row)
    if (!copy) {
      copy = new Uint8Array(row)
      copy.set(fill, left * 3)
      painted.set(row, copy)
    }
    return copy
  })
  return { ...frame, rows }
}

export function pixelAt(frame: Frame, x: number, y: number): Rgb {
  const row = frame.rows[y]
  return [row?.[x * 3] ?? 0, row?.[x * 3 + 1] ?? 0, row?.[x * 3 + 2] ?? 0]
}
