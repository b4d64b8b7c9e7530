import { STANDARD_LAYOUTS } from '@shared/spec/catalog'
import type { Layout, Spec } from '@shared/spec/schema'
import type { Limits } from './limits'
import type { Review } from './review'

const ASSUMPTION = 'The usual positions, since the datasheet shows its own only in a figure.'
const QUARTERS = [0.25, 0.5, 0.75]

const LAYOUTS: Record<string, Layout> = {
  ...STANDARD_LAYOUTS,
  '17': {
    points: [
      ...QUARTERS.flatMap((y) => QUARTERS.map((x): [number, number] => [x, y])),
      ...STANDARD_LAYOUTS[13].points.filter((point) =>
        point.some((value) => typeof value === 'string')
      )
    ]
  },
  '15': { columns: 5, rows: 3 },
  '25': { columns: 5, rows: 5 }
}

/** The measuring points that the limits name. */
export function layoutsFor(limits: Limits, review: Review): Spec['layouts'] {
  const names = new Set(
    Object.values(limits).flatMap(({ method }) =>
      'layout' in method ? method.layout : 'at' in method ? (method.at?.layout ?? []) : []
    )
  )
  const layouts = Object.entries(LAYOUTS).filter(([name]) => names.has(name))
  if (layouts.length > 0) {
    const counts = layouts.map(([name]) => name).join(' and ')
    const place = Object.entries(review.places).find(([id]) => id.startsWith('uniformity'))?.[1]
    review.take(
      {
        place,
        doubt: `The ${counts} measuring points are at their usual positions. Check them against the figure.`
      },
      'layouts'
    )
  }
  return Object.fromEntries(
    layouts.map(([name, layout]) => [name, { ...structuredClone(layout), assumption: ASSUMPTION }])
  )
}
