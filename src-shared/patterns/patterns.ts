import { InputError } from '../errors'
import type { Frame, Raster } from './frame'
import type { Parameter, PatternKind } from './kind'
import { LEVEL_PATTERNS } from './levels'
import { SHAPE_PATTERNS } from './shapes'
import { TILE_PATTERNS } from './tiles'

export const PATTERNS: PatternKind[] = [...LEVEL_PATTERNS, ...TILE_PATTERNS, ...SHAPE_PATTERNS]

export interface Pattern {
  kind: PatternKind
  /** One for each of the kind's parameters. */
  values: number[]
}

export const usualPattern = (kind: PatternKind, raster: Raster): Pattern => ({
  kind,
  values: kind.parameters.map(({ usual }) => usual(raster))
})

/** As `gray:LEVEL` or `mosaic[:COLUMNS,ROWS]`. */
export function usageOf({ name, parameters }: PatternKind): string {
  const words = parameters.map(({ label }) => label.replace(/ .*/, '').toUpperCase())
  const needed = parameters.filter(({ required }) => required).length
  const given = needed > 0 ? `:${words.slice(0, needed).join()}` : ''
  const optional = words.slice(needed).join()
  return name + given + (optional && `[${needed > 0 ? ',' : ':'}${optional}]`)
}

function valueOf(parameter: Parameter, word: string, raster: Raster): number | undefined {
  if (word === '') return parameter.required ? undefined : parameter.usual(raster)
  const value = parameter.choices?.indexOf(word) ?? (/^\d+$/.test(word) ? Number(word) : -1)
  return value >= parameter.least && value <= parameter.most(raster) ? value : undefined
}

function rangeOf({ label, choices, least, most }: Parameter, raster: Raster): string {
  const range = choices
    ? `one of ${choices.join(', ')}`
    : `a whole number from ${least} to ${most(raster)}`
  return `${label.toLowerCase()} must be ${range}`
}

/** Reads a name such as `gray:32`, in any case, and holds its values against this panel. */
export function parsePattern(name: string, raster: Raster): Pattern {
  const [head = '', ...tail] = name.toLowerCase().replace(/\s+/g, '').split(':')
  const kind = PATTERNS.find((each) => each.name === head.replace('grey', 'gray'))
  if (!kind)
    throw new InputError(
      `There is no pattern "${name}". Use one of: ${PATTERNS.map((each) => each.name).join(', ')}.`
    )
  const words = tail.flatMap((part) => part.split(','))
  if (words.length > kind.parameters.length)
    throw new InputError(`Pattern "${name}" has too many values. Its form is ${usageOf(kind)}.`)
  const values = kind.parameters.map((parameter, index) => {
    const value = valueOf(parameter, words[index] ?? '', raster)
    if (value !== undefined) return value
    throw new InputError(
      `Pattern "${name}" on this ${raster.depthBits}-bit panel: ${rangeOf(parameter, raster)}. Its form is ${usageOf(kind)}.`
    )
  })
  return { kind, values }
}

/** The shortest name that `parsePattern` reads back as this pattern. */
export function patternName({ kind, values }: Pattern, raster: Raster): string {
  const isNeeded = kind.parameters.map(
    (parameter, index) => Boolean(parameter.required) || values[index] !== parameter.usual(raster)
  )
  const words = values
    .slice(0, isNeeded.lastIndexOf(true) + 1)
    .map((value, index) => kind.parameters[index]?.choices?.[value] ?? value)
  return words.length > 0 ? `${kind.name}:${words.join()}` : kind.name
}

/** The exact codes of a named pattern, at the panel's native size and depth. */
export function buildPattern(name: string, raster: Raster): Frame {
  const { kind, values } = parsePattern(name, raster)
  return kind.build(raster, ...values)
}
