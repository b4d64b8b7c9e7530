import { clamp } from 'es-toolkit'
import type { Scale } from './axes'
import { dots, extent, line, rectangle } from './drawing'
import type { Box, Shape, Xy } from './drawing'
import type { Series } from './figure'
import { thin } from './thin'

const MOST_MARKED = 40

export interface Area {
  box: Box
  x: Scale
  y: Scale
}

/** The least distance between neighbouring bars, in their own unit. */
export function barPitch({ x }: Series): number {
  const [pitch] = extent(x.slice(1).map((value, index) => Math.abs(value - (x[index] ?? NaN))))
  return Number.isFinite(pitch) ? pitch : 1
}

/** The series in pixels, broken wherever a value is missing: a gap must stay a gap. */
function stretchesOf(series: Series, { box, x, y }: Area): Xy[][] {
  const stretches: Xy[][] = [[]]
  series.x.forEach((value, index) => {
    const left = x.at(value)
    const top = y.at(series.y[index] ?? NaN)
    const inside = left >= box.x - 0.5 && left <= box.x + box.width + 0.5 && Number.isFinite(top)
    const current = stretches[stretches.length - 1]
    if (inside) current?.push([left, clamp(top, box.y, box.y + box.height)])
    else if (current?.length) stretches.push([])
  })
  return stretches.filter((stretch) => stretch.length).map(thin)
}

function drawBars(series: Series, tops: Xy[], { box, x, y }: Area, color: string): Shape[] {
  const bottom = box.y + box.height
  const base = Number.isFinite(y.at(0)) ? clamp(y.at(0), box.y, bottom) : bottom
  const first = series.x.find(Number.isFinite) ?? 0
  const width = clamp((x.at(first + barPitch(series)) - x.at(first)) * 0.9, 1, box.width / 3)
  return tops.map(([center, top]) =>
    rectangle({ x: center - width / 2, y: top, width, height: base - top }, { fill: color })
  )
}

export function drawSeries(series: Series, area: Area, color: string): Shape[] {
  const stretches = stretchesOf(series, area)
  const points = stretches.flat()
  if (!points.length) return []
  if (series.style === 'bars') return drawBars(series, points, area, color)
  if (series.style === 'dots') return [dots(points, points.length > 150 ? 1.5 : 3, { fill: color })]
  const paint = { stroke: color, lineWidth: 1.4, dashed: series.style === 'dashed' }
  // Where the points are few, each is a reading of its own, and is marked.
  const marked =
    series.x.length <= MOST_MARKED && !paint.dashed
      ? points
      : stretches.filter(({ length }) => length === 1).flat()
  return [
    ...stretches.filter(({ length }) => length > 1).map((stretch) => line(stretch, paint)),
    ...(marked.length ? [dots(marked, 2.2, { fill: color })] : [])
  ]
}
