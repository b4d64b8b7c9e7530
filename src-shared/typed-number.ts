const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
/** 1,200 is twelve hundred in one country and 1.2 in the next. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/

/** A Chinese or Japanese input method types full-width digits, and a datasheet has a true minus. */
const plainText = (text: string): string =>
  text
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .replace('−', '-')
    .trim()

/**
 * A typed number, with a point or a comma as its decimal mark. Undefined for an empty field, and
 * NaN for anything else, such as two marks, so that a slip is never read as some other number.
 */
export function parseTypedNumber(text: string): number | undefined {
  const plain = plainText(text)
  if (plain === '') return undefined
  const withPoint = plain.replace(',', '.')
  const value = NUMBER.test(withPoint) && !AMBIGUOUS.test(plain) ? Number(withPoint) : NaN
  return Number.isFinite(value) ? value : NaN
}

/** What to type in place of a text that is no number. */
export function numberAdvice(text: string): string {
  const plain = plainText(text)
  if (!AMBIGUOUS.test(plain)) return 'Type a number, such as 12.5 or 12,5.'
  return `The comma could mean two things. Type ${plain.replace(',', '')} or ${plain.replace(',', '.')}.`
}
