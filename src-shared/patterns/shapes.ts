import { clamp } from 'es-toolkit'
import { BLACK, WHITE, atLevel, solidFrame, withBox } from './frame'
import type { Frame, Raster, Rgb } from './frame'
import { HUES, count, level, midLevel } from './kind'
import type { PatternKind } from './kind'
import { ruler } from './ruler'

const crosstalkLevel = (raster: Raster): number => raster.crosstalkLevel ?? midLevel(raster)

const crosstalkField = (raster: Raster): Frame =>
  solidFrame(raster, atLevel(raster, crosstalkLevel(raster)))

/** A box that keeps the same margin on opposite sides. */
const inset = (frame: Frame, x: number, y: number, color: Rgb): Frame =>
  withBox(frame, { x, y, width: frame.width - 2 * x, height: frame.height - 2 * y }, color)

function border(raster: Raster): Frame {
  const side = Math.ceil(Math.min(raster.width, raster.height) / 24)
  const [near, right, bottom] = [2, raster.width - 2 - side, raster.height - 2 - side]
  const corners: [number, number, Rgb][] = [
    [near, near, HUES.red],
    [right, near, HUES.green],
    [near, bottom, HUES.blue],
    [right, bottom, HUES.yellow]
  ]
  return corners.reduce(
    (frame, [x, y, color]) => withBox(frame, { x, y, width: side, height: side }, color),
    inset(solidFrame(raster, WHITE), 1, 1, BLACK)
  )
}

/** Near an edge the window stops short, so that its area never changes as it moves. */
function windowSpan(total: number, areaPercent: number, centerPercent: number): [number, number] {
  const size = Math.max(1, Math.round(total * Math.sqrt(areaPercent / 100)))
  const start = Math.round((total * centerPercent) / 100 - size / 2)
  return [clamp(start, 0, total - size), size]
}

export const SHAPE_PATTERNS: PatternKind[] = [
  {
    name: 'window',
    title: 'Window',
    group: 'Geometry',
    use: 'A movable box on a plain surround, for local contrast and crosstalk.',
    parameters: [
      count('Area (%)', 1, 100, 10),
      count('Across (%)', 0, 100, 50),
      count('Down (%)', 0, 100, 50),
      level('Level'),
      level('Surround', () => 0)
    ],
    build(raster, area, across, down, inside, surround) {
      const [x, width] = windowSpan(raster.width, area, across)
      const [y, height] = windowSpan(raster.height, area, down)
      const field = solidFrame(raster, atLevel(raster, surround))
      return withBox(field, { x, y, width, height }, atLevel(raster, inside))
    }
  },
  {
    name: 'border',
    title: 'Border',
    group: 'Geometry',
    use: 'A one-pixel frame with red at the top left. It shows a shifted or mirrored picture.',
    parameters: [],
    build: border
  },
  {
    name: 'ruler',
    title: 'Ruler',
    group: 'Geometry',
    use: 'Numbered columns and rows, for reading off how much of the picture is lost.',
    parameters: [],
    build: (raster) => ruler(raster)
  },
  {
    name: 'crosstalk-a',
    title: 'Crosstalk A',
    group: 'Geometry',
    use: "The spec's crosstalk grey alone.",
    parameters: [],
    levels: (raster) => [crosstalkLevel(raster)],
    build: crosstalkField
  },
  {
    name: 'crosstalk-b',
    title: 'Crosstalk B',
    group: 'Geometry',
    use: 'The same grey with a black box over the middle half of each axis.',
    parameters: [],
    levels: (raster) => [crosstalkLevel(raster)],
    build: (raster) =>
      inset(
        crosstalkField(raster),
        Math.round(raster.width / 4),
        Math.round(raster.height / 4),
        BLACK
      )
  }
]
