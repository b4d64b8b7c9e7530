/** Red, green and blue as the bytes sent. A 6-bit code is the top six bits of its byte. */
export type Rgb = readonly [number, number, number]

/** What a pattern needs to know of a panel. A spec is one. */
export interface Raster {
  width: number
  height: number
  depthBits: 6 | 8
  crosstalkLevel?: number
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

/** The low bits repeat the high ones, so that the top level is 255 on an 8-bit path too. */
export const levelToByte = (level: number, depthBits: 6 | 8): number =>
  depthBits === 8 ? level : (level << 2) | (level >> 4)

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

/** Builds a frame from its distinct rows: `kindAt` says which rows are alike. */
export function makeFrame(
  { width, height }: Pick<Raster, 'width' | 'height'>,
  kindAt: (y: number) => number,
  colorAt: (x: number, kind: number) => Rgb
): Frame {
  const distinct = new Map<number, Uint8Array>()
  const rows = Array.from({ length: height }, (_, y) => {
    const kind = kindAt(y)
    const row = distinct.get(kind) ?? makeRow(width, (x) => colorAt(x, kind))
    distinct.set(kind, row)
    return row
  })
  return { width, height, rows }
}

/** A copy of the frame with a filled box, cut off at the frame's edges. */
export function withBox(frame: Frame, box: Box, color: Rgb): Frame {
  const left = Math.max(0, box.x)
  const span = Math.min(frame.width, box.x + box.width) - left
  if (span <= 0) return frame
  const fill = makeRow(span, () => color)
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
