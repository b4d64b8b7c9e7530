import { Document, Scalar, isMap, isNode, isScalar, isSeq, visit } from 'yaml'
import type { Node } from 'yaml'
import { InputError } from '@shared/errors'
import { BOUNDS } from '@shared/spec/limits'
import { migrateSpec } from '@shared/spec/migrate'
import { SPEC_FORMAT_VERSION, specSchema } from '@shared/spec/schema'
import type { Spec } from '@shared/spec/schema'
import { fieldName, validateSpec } from '@shared/spec/validate'
import { readYaml } from '../support/yaml'
import type { YamlFields } from '../support/yaml'

const PROBLEMS_SHOWN = 20
const EDID_DIGITS_A_LINE = 32
const LONGEST_INLINE_METHOD = 90

const FIELDS: YamlFields = {
  text: ['model', 'revision', 'section', 'id', 'timing', 'name', 'part', 'edid'],
  tidy(field, value) {
    if (typeof value !== 'string') return value
    if (field === 'edid') return value.replace(/\s+/g, '').toLowerCase()
    const isQuotedBound = BOUNDS.some((bound) => bound === field) && /^-?\d+(\.\d+)?$/.test(value)
    return isQuotedBound ? Number(value) : value
  }
}

/** Small collections that read best on one line. */
const INLINE_FIELDS = new Set(['activeAreaMm', 'perChannel', 'at', 'from', 'to', 'box'])
const INLINE_ITEMS = new Set(['points', 'pins', 'rails', 'controlLines', 'elsewhere', 'places'])

function refuseOtherFormats(value: unknown, fileName: string): void {
  if (
    typeof value !== 'object' ||
    value === null ||
    !('formatVersion' in value || 'model' in value)
  )
    throw new InputError(
      `${fileName} is not a spec: it has no "formatVersion" and no "model". To make a spec from a datasheet, import the datasheet.`
    )
  const version = 'formatVersion' in value ? value.formatVersion : undefined
  if (typeof version === 'number' && version > SPEC_FORMAT_VERSION)
    throw new InputError(
      `${fileName} is in spec format ${version}, and this Panelbench reads up to format ${SPEC_FORMAT_VERSION}. Update Panelbench.`
    )
}

/** Reads a spec from YAML or JSON. Each error gives its field and line. */
export function parseSpec(text: string, fileName: string): Spec {
  const { value, placeOf } = readYaml(text, fileName, FIELDS)
  refuseOtherFormats(value, fileName)
  const { spec, problems } = validateSpec(value)
  if (spec && problems.length === 0) return migrateSpec(spec)

  const lines = problems
    .slice(0, PROBLEMS_SHOWN)
    .map(({ path, message }) => `${placeOf(path)}: ${fieldName(path)}: ${message}`)
  if (problems.length > lines.length) lines.push(`...and ${problems.length - lines.length} more.`)
  throw new InputError(lines.join('\n'))
}

function inline(node: unknown): void {
  if (isMap(node) || isSeq(node)) node.flow = true
}

const isShort = (node: Node): boolean => JSON.stringify(node).length < LONGEST_INLINE_METHOD

function arrange(document: Document): void {
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      if (!isScalar(key) || !isNode(value)) return
      const field = String(key.value)
      const topLevel = ancestors.length === 2
      if (INLINE_FIELDS.has(field) || (field === 'method' && isShort(value))) inline(value)
      if (INLINE_ITEMS.has(field) && isSeq(value)) value.items.forEach(inline)
      if (INLINE_ITEMS.has(field) && isMap(value)) value.items.forEach((pair) => inline(pair.value))
      if (topLevel && (field === 'edid' || !isScalar(value)) && !INLINE_FIELDS.has(field))
        key.spaceBefore = true
      if (topLevel && field === 'edid' && isScalar(value)) {
        value.value = String(value.value).replace(RegExp(`.{${EDID_DIGITS_A_LINE}}`, 'g'), '$&\n')
        value.type = Scalar.BLOCK_LITERAL
      }
    }
  })
}

/** The spec as YAML, with its fields in the schema's order. */
export function formatSpec(spec: Spec): string {
  const ordered = specSchema.safeParse(spec).data ?? spec
  const document = new Document(migrateSpec(ordered), { aliasDuplicateObjects: false })
  arrange(document)
  return document.toString({ lineWidth: 120 })
}
