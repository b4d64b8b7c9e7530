import type { Bound } from '@shared/spec/limits'

const BOUND_WORD =
  /^[([]?(?:\d+ ?hz[_ ]?)?(min|typ|nom|max)(?:imum|ical|inal|e)?[.,]?[)\]]?\.? ?(?:value ?)?(?:[([].*|\*?\d\)?)?$/i

/** A heading in two languages is known by its English: "Min.最小". */
export const inEnglish = (text: string): string =>
  text.replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, '').trim()

/** The bound that a column's heading names: "Min.", "TYP", "Max.(ms)", "60Hz_Typ". */
export function boundNamedBy(text: string): Bound | undefined {
  const word = BOUND_WORD.exec(inEnglish(text))?.[1]?.toLowerCase()
  return word === 'nom' ? 'typ' : (word as Bound | undefined)
}

export const isUnitHeading = (text: string): boolean =>
  /^[([]?units?[.)\]]?$/i.test(inEnglish(text))

export const isNameHeading = (text: string): boolean =>
  /^(items?|parameters?|symb(ol|le)s?|signal)\b/i.test(inEnglish(text))

/** The unit in a heading such as "Min.(ms)". */
export const unitInHeading = (text: string): string =>
  /[([]([a-zμ%]{1,4})[)\]]/i.exec(text.slice(3))?.[1] ?? ''

/** Splits a header's bounds into sets, one for each mode or each table standing side by side. */
export function boundSets<Heading extends { bound: Bound }>(headings: Heading[]): Heading[][] {
  const sets: Heading[][] = []
  for (const heading of headings) {
    const last = sets.at(-1)
    if (last && !last.some(({ bound }) => bound === heading.bound)) last.push(heading)
    else sets.push([heading])
  }
  return sets
}

export const SEVERAL_MODES = 'The table has columns for several modes, and the first was taken.'
