import { omit } from 'es-toolkit'
import { z } from 'zod'

/** What a column of a table can hold, by the name that `--column` takes. */
export const ROLES = {
  pattern: 'pattern or colour',
  level: 'level',
  red: 'level of red',
  green: 'level of green',
  blue: 'level of blue',
  layout: 'layout',
  point: 'point',
  row: 'row of the grid',
  column: 'column of the grid',
  mode: 'operating mode',
  serial: 'serial number',
  luminance: 'luminance',
  unit: 'unit of luminance',
  x: 'colour x',
  y: 'colour y',
  u: "colour u'",
  v: "colour v'",
  X: 'tristimulus X',
  Y: 'tristimulus Y',
  Z: 'tristimulus Z',
  ignore: 'left out'
}
export type Role = keyof typeof ROLES

export const LUMINANCE_UNITS = { 'cd/m2': 'cd/m²', fL: 'fL' }

export const LEVEL_SCALES = {
  panel: 'native levels',
  '8-bit': '0 to 255',
  '10-bit': '0 to 1023',
  video: '16 to 235',
  percent: 'percent or IRE',
  fraction: '0 to 1'
}
export type LevelScale = keyof typeof LEVEL_SCALES

export const FILE_KINDS = { table: 'A table of readings', capture: 'A capture' }
export const POLARITIES = ['normal', 'inverted'] as const
export type Polarity = (typeof POLARITIES)[number]

const label = z.string().trim().max(120)
const keyOf = <Key extends string>(record: Record<Key, string>) =>
  z.enum(Object.keys(record) as [Key, ...Key[]])

/** A column is named by its heading, its letter, or its number as in `#3`. */
export const tableMappingSchema = z.object({
  as: keyOf(FILE_KINDS).optional(),
  /** The row of headings; 0 if the table has none. */
  headingRow: z.number().int().min(0).optional(),
  columns: z.record(label, keyOf(ROLES)).optional(),
  unit: keyOf(LUMINANCE_UNITS).optional(),
  levels: keyOf(LEVEL_SCALES).optional(),
  /** For rows that name none. */
  pattern: label.optional(),
  layout: label.optional(),
  /** Keeps the rows that have this text in this column. */
  only: z.record(label, label).optional(),
  sheets: z.array(label).max(500).optional(),
  blocks: z.array(z.number().int().positive()).max(500).optional(),
  skipRows: z
    .string()
    .max(500)
    .regex(/^ *\d+( *- *\d+)?( *, *\d+( *- *\d+)?)* *$/, 'Give the rows to leave out as in 2-6,9.')
    .optional(),
  /** A set of readings that comes twice is of one panel. */
  repeats: z.literal('average').optional()
})

/** A user's corrections to how a file is read. */
export const mappingSchema = tableMappingSchema.extend({
  /** The photodiode's channel in a capture, and whether its output rises with light. */
  channel: label.optional(),
  polarity: z.enum(POLARITIES).optional(),
  /** For a power sequence: the channel of each signal. */
  signals: z.record(label, label).optional(),
  /** For a capture with no time base. */
  intervalS: z.number().positive().optional(),
  /** The fields that were said of another file. They never overrule what this one says. */
  savedFields: z.array(label).max(30).optional()
})
export type Mapping = z.infer<typeof mappingSchema>

export const savedMappingSchema = z.object({ name: label.min(1), mapping: mappingSchema })
export type SavedMapping = z.infer<typeof savedMappingSchema>

/** Later mappings correct earlier ones, column by column. */
export function mergeMappings(...mappings: (Mapping | undefined)[]): Mapping {
  const merged: Record<string, unknown> = {}
  const saved = new Set<string>()
  for (const { savedFields, ...fields } of mappings.map((mapping) => mapping ?? {}))
    for (const [key, value] of Object.entries(fields)) {
      if (value === undefined || !(key in mappingSchema.shape)) continue
      const byColumn = key === 'columns' || key === 'only'
      merged[key] = byColumn ? Object.assign({}, merged[key], value) : value
      if (savedFields?.includes(key)) saved.add(key)
      else saved.delete(key)
    }
  return saved.size > 0 ? { ...merged, savedFields: [...saved] } : merged
}

/** Without what holds for one file only: on the next, that could drop failing rows or average two panels. */
export const lastingPartOf = (mapping: Mapping): Mapping =>
  omit(mapping, ['skipRows', 'blocks', 'repeats', 'savedFields'])

/** A mapping as it holds for another file than the one that it was made for. */
export function fromSaved(mapping: Mapping): Mapping {
  const lasting = lastingPartOf(mapping)
  return { ...lasting, savedFields: Object.keys(lasting) }
}

export const isSaved = ({ savedFields = [] }: Mapping, field: keyof Mapping): boolean =>
  savedFields.includes(field)

const FLAG_NAMES: Record<string, string> = {
  columns: 'column',
  sheets: 'sheet',
  blocks: 'block',
  intervalS: 'interval'
}

/** The flags of `evaluate` that say the same. */
export function flagsOf(mapping: Mapping & { serial?: string }): string {
  const flags = Object.entries(omit(mapping, ['savedFields'])).flatMap(([key, value]) => {
    const flag = FLAG_NAMES[key] ?? key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    const parts =
      typeof value === 'object' && !Array.isArray(value)
        ? Object.entries(value).map((pair) => pair.join('='))
        : [value ?? []].flat().map(String)
    const texts = key === 'signals' && parts.length > 0 ? [parts.join()] : parts
    return texts.map((text) => `--${flag} ${/^[\w=,./-]+$/.test(text) ? text : `"${text}"`}`)
  })
  return flags.join(' ')
}
