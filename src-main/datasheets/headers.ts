import type { Bound } from '@shared/spec/limits'
import { translated } from './chinese'

const BOUND_WORD =
  /^[([]?(?:\d+ ?hz[_ ]?)?(min|typ|nom|max)(?:imum|ical|inal|e)?[.,]?[)\]]?\.? ?(?:value ?)?(?:[([].*|\*?\d\)?)?$/i

/** A heading in two languages is known by its English: "Min.最小". */
export const inEnglish = (text: string): string =>
  translated(text)
    .replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, '')
    .trim()

/** The bound that a column's heading names: "Min.", "TYP", "Max.(ms)", "60Hz_Typ". */
export function boundNamedBy(text: string): Bound | undefined {
  const word = BOUND_WORD.exec(inEnglish(text))?.[1]?.toLowerCase()
  return word === 'nom' ? 'typ' : (word as Bound | undefined)
}

/** The bound that a table's only column of values holds, where its heading names none. */
export function loneBoundNamedBy(text: string): Bound | undefined {
  if (/^(rated( values?)?|ratings?)$/i.test(inEnglish(text))) return 'max'
  return /^values?$/i.test(inEnglish(text)) ? 'typ' : undefined
}

export const isUnitHeading = (text: string): boolean =>
  /^[([]?units?[.)\]]?$/i.test(inEnglish(text))

export const isNameHeading = (text: string): boolean =>
  /^(items?|parameters?|symb(ol|le)s?|signal|characteristics?|properties)\b/i.test(inEnglish(text))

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

export const ACROSS_COLUMNS = 'One value stands across several of the Min, Typ and Max columns.'
