import type { Xy } from './drawing'

/**
 * Keeps the first, lowest, highest and last of each run of points within one pixel column, in their
 * order. The line looks the same, and a spike one sample wide survives.
 */
export function thin(points: readonly Xy[]): Xy[] {
  const kept: Xy[] = []
  let column: { first: Xy; low: Xy; high: Xy; last: Xy; lowFirst: boolean } | undefined
  const flush = () => {
    if (!column) return
    const { first, low, high, last, lowFirst } = column
    kept.push(...new Set(lowFirst ? [first, low, high, last] : [first, high, low, last]))
  }
  for (const point of points) {
    if (!column || Math.floor(point[0]) !== Math.floor(column.first[0])) {
      flush()
      column = { first: point, low: point, high: point, last: point, lowFirst: true }
    }
    if (point[1] < column.low[1]) Object.assign(column, { low: point, lowFirst: false })
    if (point[1] > column.high[1]) Object.assign(column, { high: point, lowFirst: true })
    column.last = point
  }
  flush()
  return kept
}
