import type { ReviewCandidate } from '@shared/spec/imported'
import type { Place } from '@shared/spec/schema'
import type { Line } from '../sheet'

/** Something that a datasheet says of the panel as a whole. */
export interface Fact<Value> {
  value?: Value
  place?: Place
  doubt?: string
  /** The answers to the doubt, the one that was taken first. */
  candidates?: ReviewCandidate[]
}

/** A fact that always has a value, if only an assumed one. */
export type Settled<Value> = Fact<Value> & { value: Value }

/** Reads the line that a name is on, or the one next to it: a name is often centred on two lines. */
export function findNamed<Value>(
  lines: Line[],
  name: RegExp,
  read: (text: string) => Value | undefined
): Fact<Value> {
  for (const offsets of [[0], [1, -1]])
    for (const [index, { text }] of lines.entries()) {
      const found = name.exec(text)
      if (!found) continue
      for (const offset of offsets) {
        const line = lines[index + offset]
        const value = line && read(offset === 0 ? text.slice(found.index) : line.text)
        if (value !== undefined) return { value, place: line?.place }
      }
    }
  return {}
}

/** One candidate for each value that a field may have, with the taken one first. */
export function choicesFor<Value>(
  path: string[],
  taken: Value,
  choices: [value: Value, label: string][]
): ReviewCandidate[] {
  return [...choices]
    .sort(([a], [b]) => Number(b === taken) - Number(a === taken))
    .map(([value, label]) => ({ label, changes: [{ path, value }] }))
}

export const countIn = (lines: Line[], pattern: RegExp): number =>
  lines.filter(({ text }) => pattern.test(text)).length
