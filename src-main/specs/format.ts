import { Document, LineCounter, Scalar, isMap, isNode, isScalar, isSeq } from 'yaml'
import { parseDocument, visit } from 'yaml'
import type { Node } from 'yaml'
import { InputError, messageOf } from '@shared/errors'
import { SPEC_FORMAT_VERSION, specSchema } from '@shared/spec/schema'
import type { Spec } from '@shared/spec/schema'
import { fieldName, validateSpec } from '@shared/spec/validate'
import type { FieldPath } from '@shared/spec/validate'

const PROBLEMS_SHOWN = 20
const EDID_DIGITS_A_LINE = 32

/** Text that YAML would take for a number, and so turn section 2.10 into 2.1. */
const TEXT_FIELDS = new Set([
  'model',
  'revision',
  'section',
  'id',
  'timing',
  'name',
  'part',
  'edid'
])

/** Small collections that read best on one line. */
const INLINE_FIELDS = new Set(['activeAreaMm', 'perChannel', 'at', 'from', 'to', 'box'])
const INLINE_ITEMS = new Set(['points', 'pins', 'rails', 'elsewhere', 'places'])

const BOUND_FIELDS = new Set(['min', 'typ', 'max'])

/** Undoes what pasting from a web page adds: a code fence, and no-break spaces in the layout. */
const unpasted = (text: string): string =>
  text
    .replace(/^```\w*$/gm, '')
    .replace(/^[\u00a0 -]*\w[\w.@-]*:[\u00a0 ]*/gm, (start) => start.replaceAll('\u00a0', ' '))

function unquoteNumbers(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      const isBound = isScalar(key) && BOUND_FIELDS.has(String(key.value))
      if (isBound && isScalar(value) && /^-?\d+(\.\d+)?$/.test(String(value.value)))
        value.value = Number(value.value)
    }
  })
}

function keepTextAsWritten(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !isScalar(value) || !TEXT_FIELDS.has(String(key.value))) return
      if (typeof value.value === 'number') value.value = value.source
      if (key.value === 'edid' && typeof value.value === 'string')
        value.value = value.value.replace(/\s+/g, '').toLowerCase()
    }
  })
}

/** Where a field starts, or the nearest field around it if it is missing. */
function offsetOf(node: unknown, [part, ...rest]: FieldPath, fallback = 0): number {
  if (isSeq(node) && typeof part === 'number') {
    const item = node.items[part]
    return isNode(item) ? offsetOf(item, rest, item.range?.[0]) : fallback
  }
  const pair = isMap(node) && node.items.find(({ key }) => String(key) === part)
  return pair && isNode(pair.key) ? offsetOf(pair.value, rest, pair.key.range?.[0]) : fallback
}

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

function toValue(document: Document, fileName: string): unknown {
  try {
    return document.toJS()
  } catch (error) {
    throw new InputError(`${fileName} is not valid YAML: ${messageOf(error)}`)
  }
}

/** Reads a spec from YAML or JSON. Each error gives its field and line. */
export function parseSpec(text: string, fileName: string): Spec {
  const lineCounter = new LineCounter()
  const document = parseDocument(unpasted(text), {
    lineCounter,
    prettyErrors: false,
    logLevel: 'error'
  })
  const place = (offset: number): string => `${fileName}, line ${lineCounter.linePos(offset).line}`
  const [syntax] = document.errors
  if (syntax) throw new InputError(`${place(syntax.pos[0])}: not valid YAML. ${syntax.message}.`)

  keepTextAsWritten(document)
  unquoteNumbers(document)
  const value = toValue(document, fileName)
  refuseOtherFormats(value, fileName)
  const { spec, problems } = validateSpec(value)
  if (spec && problems.length === 0) return spec

  const lines = problems
    .slice(0, PROBLEMS_SHOWN)
    .map(
      ({ path, message }) =>
        `${place(offsetOf(document.contents, path))}: ${fieldName(path)}: ${message}`
    )
  if (problems.length > lines.length) lines.push(`...and ${problems.length - lines.length} more.`)
  throw new InputError(lines.join('\n'))
}

function inline(node: unknown): void {
  if (isMap(node) || isSeq(node)) node.flow = true
}

const isShort = (node: Node): boolean => JSON.stringify(node).length < 90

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
  const document = new Document(ordered, { aliasDuplicateObjects: false })
  arrange(document)
  return document.toString({ lineWidth: 120 })
}

/** The document that `spec show` prints. Absent values are left out. */
export function summarizeSpec({ limits, imported, ...rest }: Spec) {
  const summaries = Object.entries(limits).map(
    ([id, { min, typ, max, unit }]) => [id, { min, typ, max, unit }] as const
  )
  const { model, maker, revision, width, height, depthBits, activeAreaMm, link, edid } = rest
  return {
    ...{ model, maker, revision, width, height, depthBits, activeAreaMm, link, edid },
    confirmed: imported?.confirmed ?? true,
    limits: Object.fromEntries(summaries)
  }
}
