import { sumBy } from 'es-toolkit'
import { textOf } from '../layout/page'
import type { Bitmap } from './bitmap'
import type { Phrase } from './picture'
import type { Recognizer } from './recognizer'
import { wordsIn } from './words'
import type { ReadWord } from './words'

/** The work of reading a line goes by its length over its height, and there is some for each line. */
export const effortOf = (line: Bitmap): number => line.width / line.height + 1

/** What has been read so far. No phrase is read twice. */
export class Reading {
  effortSpent = 0
  private readonly words = new Map<Phrase, ReadWord[]>()

  constructor(private readonly recognizer: Recognizer) {}

  effortFor(phrases: Phrase[]): number {
    return sumBy(this.unread(phrases), ({ cutOut }) => effortOf(cutOut))
  }

  async read(phrases: Phrase[], onLine: () => void): Promise<void> {
    const unread = this.unread(phrases)
    const results = await this.recognizer.read(
      unread.map(({ cutOut }) => cutOut),
      (line) => {
        this.effortSpent += effortOf(line)
        onLine()
      }
    )
    unread.forEach((phrase, index) => this.words.set(phrase, wordsIn(phrase, results[index] ?? [])))
  }

  wordsOf(phrases: Phrase[]): ReadWord[] {
    return phrases.flatMap((phrase) => this.words.get(phrase) ?? [])
  }

  textOf(phrases: Phrase[]): string {
    return textOf(this.wordsOf(phrases))
  }

  private unread(phrases: Phrase[]): Required<Phrase>[] {
    return [...new Set(phrases)].filter(
      (phrase): phrase is Required<Phrase> => phrase.cutOut !== undefined && !this.words.has(phrase)
    )
  }
}
