import { BOUNDS } from './limits'
import type { Limit, Spec } from './schema'

export interface Change {
  /** As `width` or `limits > contrast > min`. */
  field: string
  /** Empty where the field is absent. */
  before: string
  after: string
  /** Whether fewer or more panels will pass, where the numbers alone can tell. */
  effect?: 'tighter' | 'looser'
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Entries of a list are matched by their own name, so that one insertion is one change. */
function fieldsOf(value: Record<string, unknown>): Map<string, unknown> {
  if (!Array.isArray(value)) return new Map(Object.entries(value))
  const names = value.map((item) =>
    isObject(item) ? (item.id ?? item.pin ?? item.name) : undefined
  )
  const areNamed = !names.includes(undefined) && new Set(names).size === names.length
  return new Map(value.map((item, at) => [areNamed ? String(names[at]) : `#${at + 1}`, item]))
}

function show(value: unknown): string {
  if (!isObject(value)) return String(value ?? '')
  if (Array.isArray(value)) return value.map(show).join(', ')
  // A whole limit, added or removed, is known by its numbers.
  const shown = 'method' in value ? ['title', ...BOUNDS, 'unit'] : Object.keys(value)
  return shown
    .filter((key) => show(value[key]) !== '')
    .map((key) => `${key}: ${show(value[key])}`)
    .join(', ')
}

function boundEffect(bound: string, before: unknown, after: unknown): Change['effect'] {
  if (bound !== 'min' && bound !== 'max') return undefined
  const strictness = (value: unknown): number =>
    typeof value === 'number' ? (bound === 'min' ? value : -value) : -Infinity
  return strictness(after) > strictness(before) ? 'tighter' : 'looser'
}

function effectOf([top, id, field]: string[], before: unknown, after: unknown): Change['effect'] {
  if (top !== 'limits' || id === undefined) return undefined
  if (field !== undefined) return boundEffect(field, before, after)
  const { min, max } = (before ?? after) as Limit
  if (min === undefined && max === undefined) return undefined
  return before ? 'looser' : 'tighter'
}

function changesIn(path: string[], before: unknown, after: unknown): Change[] {
  const isPlainList = Array.isArray(before ?? after) && ![before, after].flat().some(isObject)
  if (isObject(before) && isObject(after) && !isPlainList) {
    const [old, current] = [fieldsOf(before), fieldsOf(after)]
    const changes = [...new Set([...old.keys(), ...current.keys()])].flatMap((key) =>
      changesIn([...path, key], old.get(key), current.get(key))
    )
    if (!Array.isArray(before)) return changes
    // Order has meaning in a list: rails power up in it, and the first timing is the usual one.
    const [was, is] = [old, current].map((fields) =>
      [...fields.keys()].filter((key) => old.has(key) && current.has(key))
    )
    return [...changes, ...changesIn([...path, 'order'], was, is)]
  }
  if (show(before) === show(after)) return []
  const effect = effectOf(path, before, after)
  return [{ field: path.join(' > '), before: show(before), after: show(after), effect }]
}

const contentOf = ({ formatVersion, imported, ...content }: Spec) => content

/** Every field in which two specs differ, apart from the format and an import's working notes. */
export const compareSpecs = (before: Spec, after: Spec): Change[] =>
  changesIn([], contentOf(before), contentOf(after))
