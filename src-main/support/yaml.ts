import {
  Lexer,
  LineCounter,
  Parser,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  visit
} from 'yaml'
import type { Document, Scalar } from 'yaml'
import { InputError, messageOf } from '@shared/errors'

export interface YamlFields {
  /** Fields that hold text even when it looks like a number, as section 2.10 or serial 00123 does. */
  text: readonly string[]
  /** Sees each field that has a single value, and gives the value to keep, or undefined to drop it. */
  tidy(field: string, value: unknown): unknown
}

export interface YamlFile {
  value: unknown
  /** Where a field stands, as "lab.yaml, line 12". A missing one is placed at the field around it. */
  placeOf(path: readonly PropertyKey[]): string
}

/** The largest bundled spec has about a tenth of these words and marks. */
const MOST_TOKENS = 200_000
const MOST_DEPTH = 32
const MOST_ALIASES = 100

/** Looks the text over in one cheap pass, since some shapes take the parser far longer than their size. */
function refuseExcess(text: string, fileName: string): void {
  const parser = new Parser()
  let [tokens, aliases] = [0, 0]
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token))
    const excess =
      (++tokens > MOST_TOKENS && `over ${MOST_TOKENS} words and marks`) ||
      (parser.stack.length > MOST_DEPTH && `over ${MOST_DEPTH} levels, one within another`) ||
      (token.startsWith('*') && ++aliases > MOST_ALIASES && `over ${MOST_ALIASES} aliases`)
    if (excess)
      throw new InputError(
        `${fileName} has ${excess}, far more than a spec or a bench needs. Check that it is the right file.`
      )
  }
}

/** The parser's own check holds each key against all before it, which is slow in a long list. */
function repeatedKey(document: Document): { pos: number[]; message: string } | undefined {
  let repeated: Scalar | undefined
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>()
      const keys = items.map(({ key }) => key).filter(isScalar)
      repeated = keys.find(({ value }) => seen.size === seen.add(String(value)).size)
      return repeated && visit.BREAK
    }
  })
  return repeated && { pos: repeated.range ?? [], message: `"${repeated.source}" is given twice` }
}

/** Undoes what pasting from a web page adds: a code fence, and no-break spaces in the layout. */
const unpasted = (text: string): string =>
  text
    .replace(/^```\w*$/gm, '')
    .replace(/^[\u00a0 -]*\w[\w.@-]*:[\u00a0 ]*/gm, (start) => start.replaceAll('\u00a0', ' '))

function tidyFields(document: Document, { text, tidy }: YamlFields): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !isScalar(value)) return undefined
      const field = String(key.value)
      const isText = typeof value.value === 'number' && text.includes(field)
      value.value = tidy(field, isText ? value.source : value.value)
      return value.value === undefined ? visit.REMOVE : undefined
    }
  })
}

function offsetOf(node: unknown, [part, ...rest]: readonly PropertyKey[], fallback = 0): number {
  if (isSeq(node) && typeof part === 'number') {
    const item = node.items[part]
    return isNode(item) ? offsetOf(item, rest, item.range?.[0]) : fallback
  }
  const pair = isMap(node) && node.items.find(({ key }) => String(key) === part)
  return pair && isNode(pair.key) ? offsetOf(pair.value, rest, pair.key.range?.[0]) : fallback
}

/** A file of another kind has an error at every word, and a stack trace for each takes seconds. */
function parse(text: string, lineCounter: LineCounter): Document {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    const options = { uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const
    return parseDocument(text, { ...options, lineCounter })
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** Reads YAML, and so JSON too, as people type and paste it. The caller validates the value. */
export function readYaml(text: string, fileName: string, fields: YamlFields): YamlFile {
  const lineCounter = new LineCounter()
  const plain = unpasted(text)
  refuseExcess(plain, fileName)
  const document = parse(plain, lineCounter)
  const placeAt = (offset = 0) => `${fileName}, line ${lineCounter.linePos(offset).line}`
  const syntax = document.errors[0] ?? repeatedKey(document)
  if (syntax) throw new InputError(`${placeAt(syntax.pos[0])}: not valid YAML. ${syntax.message}.`)

  tidyFields(document, fields)
  try {
    return { value: document.toJS(), placeOf: (path) => placeAt(offsetOf(document.contents, path)) }
  } catch (error) {
    // An alias that names no anchor is only found here.
    throw new InputError(`${fileName} is not valid YAML: ${messageOf(error)}`)
  }
}
