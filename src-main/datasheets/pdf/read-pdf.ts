import { uniq } from 'es-toolkit'
import type { ImportProgress } from '@shared/api/datasheets'
import { InputError } from '@shared/errors'
import { joinRules } from '../layout/rules'
import { readPictures } from '../ocr/read-pictures'
import type { Sheet } from '../sheet'
import { readDrawing } from './drawing'
import type { Drawing } from './drawing'
import { mendFonts } from './fonts'
import { openPdf } from './library'
import { textPages } from './text-pages'
import type { DrawnPage } from './text-pages'
import { toSheet } from './to-sheet'
import { wordsOf } from './words'

const PAGE_LIMIT = 500
/** A datasheet names its subject early, so a long manual is refused without reading it all. */
const OPENING_PAGES = 12

export interface PdfOptions {
  onProgress(progress: ImportProgress): void
  /** Throws if the text of the first pages is not that of a datasheet. */
  checkOpening(text: string): void
  /** The threads that read pictures; with 0 the calling one does, and if absent none does. */
  pictureThreads?: number
}

export interface PdfSheet extends Sheet {
  /** Pages on which something was read from a picture. */
  recognizedPages: number[]
  /** Pages with a table in a picture that there was no time to read. */
  skippedPages: number[]
}

function pagesOf(drawings: Drawing[]): DrawnPage[] {
  const mended = mendFonts(drawings.map(({ glyphs }) => glyphs))
  return drawings.map(({ width, height, rules, letterShapes }, index) => {
    const glyphs = mended[index] ?? []
    const isRecognized = glyphs.filter(({ invisible }) => invisible).length > glyphs.length / 2
    const words = wordsOf(glyphs)
    return { width, height, words, rules: joinRules(rules), letterShapes, isRecognized }
  })
}

function checkOpening(drawings: Drawing[], options: PdfOptions): void {
  const { lines, picturePages } = toSheet(pagesOf(drawings))
  if (picturePages.length < drawings.length / 2)
    options.checkOpening(lines.map(({ text }) => text).join('\n'))
}

const BLANK: Drawing = {
  width: 1,
  height: 1,
  glyphs: [],
  rules: { horizontal: [], vertical: [] },
  letterShapes: 0
}

async function readPages(bytes: Uint8Array, fileName: string, options: PdfOptions) {
  const pdf = await openPdf(bytes, fileName)
  try {
    const pages = pdf.document.numPages
    if (pages > PAGE_LIMIT)
      throw new InputError(
        `${fileName} has ${pages} pages, over the limit of ${PAGE_LIMIT}. Save one panel's pages as a PDF of their own, and import that.`
      )
    const drawings: Drawing[] = []
    for (let page = 1; page <= pages; page++) {
      // A damaged page counts as a picture, and the others are still read.
      drawings.push(await readDrawing(pdf, page).catch(() => BLANK))
      options.onProgress({ page, pages })
      if (page === Math.min(pages, OPENING_PAGES)) checkOpening(drawings, options)
    }
    return pagesOf(drawings)
  } finally {
    await pdf.document.destroy()
  }
}

export async function readPdf(
  bytes: Uint8Array,
  fileName: string,
  options: PdfOptions
): Promise<PdfSheet> {
  const pages = await readPages(bytes, fileName, options)
  const ownText = toSheet(pages)
  if (options.pictureThreads === undefined)
    return { ...ownText, recognizedPages: [], skippedPages: [] }
  const { texts, skippedPages } = await readPictures(bytes, textPages(pages, ownText), {
    threads: options.pictureThreads,
    onProgress: (page, picturesDone) =>
      options.onProgress({ page, pages: pages.length, picturesDone })
  })
  const sheet = texts.length > 0 ? toSheet(pages, texts) : ownText
  const recognizedPages = uniq(texts.map(({ page }) => page))
  return { ...sheet, picturePages: ownText.picturePages, recognizedPages, skippedPages }
}
