// Names, blocks and comments that are safe in C and in a device tree, whatever a user called the panel.
import type { Spec } from '../../spec/schema'
import type { Timing } from '../timing'

/** What a link writes for one format. The comment at its head is made from the rest. */
export interface Source {
  lines: string[]
  /** How to use it. */
  remarks?: string[]
  /** Why it may not work as it stands. */
  warnings?: string[]
  /** The mode as written, if the format had to round it. */
  timing?: Timing
  /** It holds no polarity of the syncs, so none is assumed. */
  withoutSyncs?: boolean
}

const COMMENT_COLUMNS = 96

/** Users' text with nothing that could end a string or a comment. */
export const plainText = (text: string): string =>
  text
    .replace(/[^\w .,:;()+=@&-]+/g, ' ')
    .replace(/ +/g, ' ')
    .trim()

/** Lower-case letters and digits joined by one separator, starting with a letter. */
function identifier(text: string, separator: '-' | '_', fallback: string): string {
  const words = text.toLowerCase().match(/[a-z0-9]+/g) ?? []
  return (/^[a-z]/.test(words[0] ?? '') ? words : [fallback, ...words]).join(separator)
}

/** As in `auo,b116xw03-v0`. */
export const compatibleOf = ({ maker, model }: Spec): string =>
  `${identifier(maker ?? '', '-', 'vendor')},${identifier(model, '-', 'panel')}`

/** As in `auo_b116xw03_v0`. */
export const variableOf = ({ maker, model }: Spec): string =>
  identifier(`${maker ?? ''} ${model}`, '_', 'panel')

export const indented = (lines: string[]): string[] => lines.map((line) => line && `\t${line}`)

/** A field that is undefined is left out. */
export interface Fields {
  [name: string]: string | number | Fields | undefined
}

export const fieldLines = (fields: Fields): string[] =>
  Object.entries(fields).flatMap(([name, value]) => {
    if (typeof value !== 'object') return value === undefined ? [] : [`.${name} = ${value},`]
    const inner = fieldLines(value)
    return inner.length > 0 ? [`.${name} = {`, ...indented(inner), '},'] : []
  })

/** A constant C structure. */
export const structure = (type: string, name: string, fields: Fields): string[] => [
  `static const ${type} ${name} = {`,
  ...indented(fieldLines(fields)),
  '};'
]

/** Each paragraph is wrapped, and its later lines are indented. */
export function comment(paragraphs: string[]): string[] {
  const line = RegExp(`\\S.{0,${COMMENT_COLUMNS}}(?= |$)|\\S+`, 'g')
  const wrapped = paragraphs.flatMap((paragraph) => {
    const safe = paragraph.replace(/[^\w.,:;()+=@&'"/%[\]-]+/g, ' ')
    return (safe.match(line) ?? []).map((text, index) => ` * ${index ? '  ' : ''}${text.trim()}`)
  })
  return ['/*', ...wrapped, ' */']
}
