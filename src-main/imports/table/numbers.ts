/** Undefined where nothing in a file tells a decimal mark from a thousands separator. */
export type DecimalMark = '.' | ',' | undefined

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i
/** Either a decimal with three places or a whole number in thousands. */
const EITHER = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,' ’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/

/** Also turns full-width digits, fixed spaces and the typographic minus into plain ones. */
const tidy = (text: string): string => text.normalize('NFKC').trim().replace(/[−–]/g, '-')

export const isAmbiguous = (text: string, mark: DecimalMark): boolean =>
  (EITHER.exec(tidy(text))?.[1] ?? mark) !== mark

/** Undefined for anything that is not a number, or that could be two different ones. */
export function parseNumber(raw: string, mark: DecimalMark): number | undefined {
  const text = tidy(raw)
  if (isAmbiguous(text, mark)) return undefined
  if (PLAIN.test(text)) return Number(text.replace(',', '.'))
  const separator = GROUPED.exec(text)?.[1]
  return separator ? Number(text.replaceAll(separator, '').replace(',', '.')) : undefined
}

export const looksNumeric = (text: string): boolean =>
  PLAIN.test(tidy(text)) || GROUPED.test(tidy(text))

/** The mark of the cells that can be read only one way; failing those, what the separator suggests. */
export function decimalMarkOf(cells: string[], separator: string): DecimalMark {
  const marks = cells
    .map(tidy)
    .filter((text) => !EITHER.test(text))
    .map((text) => (PLAIN.test(text) ? /[.,]/.exec(text)?.[0] : GROUPED.exec(text)?.[2]))
  const count = (mark: string) => marks.filter((other) => other === mark).length
  if (count(',') !== count('.')) return count(',') > count('.') ? ',' : '.'
  if (count(',') > 0) return undefined
  return separator === ';' ? ',' : '.'
}
