import { STANDARD_LAYOUTS } from '@shared/spec/catalog'
import type { Method } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import type { Limits } from './limits'
import type { Review } from './review'

const ASSUMPTION = 'The usual positions, since the datasheet shows its own only in a figure.'

function layoutOf(method: Method): string | undefined {
  if ('layout' in method) return method.layout
  return 'at' in method ? method.at?.layout : undefined
}

/** The measuring points that the limits name. */
export function layoutsFor(limits: Limits, review: Review): Spec['layouts'] {
  const names = new Set(Object.values(limits).map(({ method }) => layoutOf(method)))
  const layouts = Object.entries(STANDARD_LAYOUTS).filter(([name]) => names.has(name))
  if (layouts.length > 0) {
    const counts = layouts.map(([name]) => name).join(' and ')
    const place = Object.entries(review.places).find(([id]) => id.startsWith('uniformity'))?.[1]
    const doubt = `The ${counts} measuring points are at their usual positions. Check them against the figure.`
    review.take({ place, doubt }, 'layouts')
  }
  return Object.fromEntries(
    layouts.map(([name, layout]) => [name, { ...structuredClone(layout), assumption: ASSUMPTION }])
  )
}
