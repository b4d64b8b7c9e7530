import { median, sumBy, uniq } from 'es-toolkit'
import type { Box, Rules } from '../layout/page'
import { findPictures } from './find-pictures'
import type { TextPage } from './find-pictures'
import { withoutSlips } from './misreadings'
import { partsOf } from './parts'
import type { Part } from './parts'
import { Renderer } from './pdfium'
import type { Picture } from './picture'
import { Reading } from './reading'
import { Recognizer } from './recognizer'
import { WORTH } from './topics'
import type { ReadWord } from './words'

/** In the units of `effortOf`. Past the first, only the tables that matter most are read. */
const USUAL_EFFORT = 6000
const MOST_EFFORT = 6500
/** The shares of the progress bar at which the pages have been drawn, and sampled. */
const DONE = { drawn: 0.2, sampled: 0.45 }

export interface PictureOptions {
  /** The threads that recognise characters; with 0, the calling one does. */
  threads: number
  onProgress(page: number, fraction: number): void
}

/** What was read in one picture. */
export interface PictureText {
  page: number
  words: ReadWord[]
  rules: Rules
  asShown(box: Box): Box
}

export interface PicturesRead {
  texts: PictureText[]
  /** Pages with a table of limits for which there was no time. */
  skippedPages: number[]
}

function textIn({ page, phrases, rules, asShown }: Picture, reading: Reading): PictureText[] {
  const words = withoutSlips(reading.wordsOf(phrases))
  if (words.length === 0) return []
  const size = median(words.map((word) => word.size))
  const dashes = phrases
    .filter(({ cutOut, top }) => !cutOut && words.some(({ y }) => Math.abs(y - top) < size * 0.6))
    .map(({ left, right, top }) => ({ text: '-', left, right, y: top - size * 0.05, size }))
  return [{ page, words: [...words, ...dashes], rules, asShown }]
}

/** The parts to read, of those whose samples have been, and the ones that there is no time for. */
function choose(parts: Part[], reading: Reading): { chosen: Part[]; skipped: Part[] } {
  const [chosen, skipped]: [Part[], Part[]] = [[], []]
  let effort = reading.effortSpent
  for (const [worth, limit] of [
    [WORTH.most, MOST_EFFORT],
    [WORTH.some, USUAL_EFFORT]
  ] as const)
    for (const part of parts.filter(
      (each) => each.worth((text) => reading.textOf(text)) === worth
    )) {
      const more = reading.effortFor(part.phrases)
      if (effort + more > limit) skipped.push(part)
      else {
        chosen.push(part)
        effort += more
      }
    }
  return { chosen: chosen.sort((a, b) => a.page - b.page), skipped }
}

/** Reads those scanned pages and pasted tables that may hold values. */
export async function readPictures(
  bytes: Uint8Array,
  pages: TextPage[],
  { threads, onProgress }: PictureOptions
): Promise<PicturesRead> {
  const renderer = await Renderer.open(bytes)
  const pictures = pages.flatMap((page) => {
    const found = findPictures(renderer, page)
    if (found.length > 0) onProgress(page.number, (DONE.drawn * page.number) / pages.length)
    return found
  })
  const recognizer = new Recognizer(threads)
  const reading = new Reading(recognizer)
  async function readEach(parts: Part[], what: 'sample' | 'phrases', from: number, to: number) {
    const before = reading.effortSpent
    const effort = sumBy(parts, (part) => reading.effortFor(part[what]))
    for (const part of parts)
      await reading.read(part[what], () =>
        onProgress(part.page, from + ((to - from) * (reading.effortSpent - before)) / effort)
      )
  }
  try {
    const parts = partsOf(pictures, pages)
    await readEach(parts, 'sample', DONE.drawn, DONE.sampled)
    const { chosen, skipped } = choose(parts, reading)
    await readEach(chosen, 'phrases', DONE.sampled, 1)
    // A table that was only sampled must not pass for one with few rows.
    const kept = new Set(chosen.flatMap(({ phrases }) => phrases))
    const titles = parts.filter(({ page }) => chosen.some((part) => part.page === page))
    for (const phrase of titles.flatMap(({ title }) => title)) kept.add(phrase)
    return {
      texts: pictures.flatMap((picture) =>
        textIn(
          { ...picture, phrases: picture.phrases.filter((phrase) => kept.has(phrase)) },
          reading
        )
      ),
      skippedPages: uniq(skipped.map(({ page }) => page)).sort((a, b) => a - b)
    }
  } finally {
    await recognizer.close()
  }
}
