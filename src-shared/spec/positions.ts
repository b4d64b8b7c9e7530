import { z } from 'zod'
import type { Coordinate, Spec } from './schema'

/** A place on the active area, as fractions of its width and height from the top left. */
export const positionSchema = z.object({ x: z.number(), y: z.number() })
export type Position = z.infer<typeof positionSchema>

export interface Point extends Position {
  /** Its number in the layout, or its name. */
  label: string
}

export const CENTER: Point = { label: 'centre', x: 0.5, y: 0.5 }

const CROSSTALK_POINTS: Point[] = [
  { label: 'up', x: 1 / 2, y: 1 / 8 },
  { label: 'down', x: 1 / 2, y: 7 / 8 },
  { label: 'left', x: 1 / 8, y: 1 / 2 },
  { label: 'right', x: 7 / 8, y: 1 / 2 }
]

function toFraction(coordinate: Coordinate, sizeMm: number): number {
  if (typeof coordinate === 'number') return coordinate
  const fraction = parseFloat(coordinate) / sizeMm
  return coordinate.startsWith('-') ? 1 + fraction : fraction
}

/** The points of a layout in their own order; none if the spec has no such layout. */
export function layoutPoints(spec: Pick<Spec, 'layouts' | 'activeAreaMm'>, name: string): Point[] {
  const layout = Object.hasOwn(spec.layouts, name) ? spec.layouts[name] : undefined
  if (!layout) return name === 'crosstalk' ? CROSSTALK_POINTS : []
  const positions =
    'points' in layout
      ? layout.points.map(([x, y]) => ({
          x: toFraction(x, spec.activeAreaMm.width),
          y: toFraction(y, spec.activeAreaMm.height)
        }))
      : Array.from({ length: layout.columns * layout.rows }, (_, index) => ({
          x: ((index % layout.columns) + 0.5) / layout.columns,
          y: (Math.floor(index / layout.columns) + 0.5) / layout.rows
        }))
  return positions.map((position, index) => ({
    ...position,
    label:
      name === 'crosstalk' ? (CROSSTALK_POINTS[index]?.label ?? `${index + 1}`) : `${index + 1}`
  }))
}
