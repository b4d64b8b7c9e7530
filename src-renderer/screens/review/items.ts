import { isLeftOutId } from '@shared/review'
import { standardLimit } from '@shared/spec/catalog'
import type { Spec } from '@shared/spec/schema'

const FIELD_TITLES: Record<string, string> = {
  model: 'Model',
  maker: 'Maker',
  width: 'Width',
  height: 'Height',
  depthBits: 'Colour depth',
  activeAreaMm: 'Active area',
  link: 'Link',
  backlight: 'Backlight',
  warmUpMinutes: 'Warm-up',
  layouts: 'Measuring points',
  timings: 'Mode to drive',
  connectors: 'Pinout',
  pins: 'Power pins',
  rails: 'Rails',
  controlLines: 'Reset and enable lines',
  edid: 'EDID',
  methods: 'Methods',
  pages: 'Pictures'
}

/** A review item's id is a result id, a field of the spec, or a part of a field, as `link.mapping`. */
export function titleOf(spec: Spec, id: string): string {
  if (isLeftOutId(id)) return 'Other limits'
  const [field = '', ...parts] = id.split('.')
  if (field === 'sequence') return `Power sequence ${parts.join('.').toUpperCase()}`
  const limit = spec.limits[id] ?? standardLimit(id)
  return limit?.title ?? FIELD_TITLES[field] ?? id
}

/** The place in the form that an item is about, if it has one. */
export function fieldOf(spec: Spec, id: string): string | undefined {
  if (id in spec.limits || standardLimit(id)) return id
  const [field = ''] = id.split('.')
  if (field === 'pages') return undefined
  if (field === 'pins') return 'connectors'
  if (field === 'methods' || field === 'limits') return 'limits'
  return field in FIELD_TITLES ? field : id
}

/** What the spec now holds for an item, to hold against the page. */
export function heldValue(spec: Spec, id: string): string | undefined {
  const limit = spec.limits[id]
  if (!limit) return undefined
  const figures = (['min', 'typ', 'max'] as const).flatMap((key) =>
    limit[key] === undefined ? [] : `${key} ${limit[key]}`
  )
  return figures.length > 0 ? `${figures.join(', ')} ${limit.unit}`.trim() : undefined
}
