import { InputError } from '@shared/errors'
import type { Place } from '@shared/spec/schema'
import { addPage } from '../layout/add-page'
import type { Header } from '../layout/header'
import type { Box } from '../layout/page'
import { joinRules } from '../layout/rules'
import type { Sheet } from '../sheet'
import { readDrawing } from './drawing'
import type { Drawing } from './drawing'
import { mendFonts } from './fonts'
import { openPdf } from './library'
import { wordsOf } from './words'

const PAGE_LIMIT = 500
/** A datasheet names its subject early, so a long manual is refused without reading it all. */
const OPENING_PAGES = 12
const FURNITURE_PAGES = 3
const MOST_STAMP_LINES = 3
const MOST_FURNITURE_LINES = 12
const RECOGNIZED = 'The page is a scan, and its text comes from character recognition.'

interface PdfWatcher {
  onPage(page: number, pages: number): void
  /** Throws if the text of the first pages is not that of a datasheet. */
  checkOpening(text: string): void
}

function placeOn({ width, height }: Drawing, page: number, box: Box): Place {
  const fraction = (length: number, whole: number) => Number((length / whole).toFixed(4))
  const [left, right] = [fraction(box.left, width), fraction(box.right, width)]
  return { page, box: [left, fraction(box.top, height), right, fraction(box.bottom, height)] }
}

/** Pages with nothing to read but what stands on other pages too, such as a footer or a watermark. */
function picturePages({ lines }: Sheet, pages: number): number[] {
  const wordsByPage = Array.from({ length: pages }, (): string[] => [])
  for (const { text, place } of lines)
    wordsByPage[(place.page ?? 1) - 1]?.push(text.match(/[a-z]{3,}/gi)?.join(' ') ?? '')
  const repeats = (line: string) =>
    wordsByPage.filter((page) => page.includes(line)).length >= FURNITURE_PAGES
  const sparseLines = wordsByPage.filter((page) => page.length <= MOST_FURNITURE_LINES).flat()
  const furniture = new Set(sparseLines.filter(repeats).flatMap((line) => line.split(' ')))
  const hasText = (page: string[]) =>
    page.length > MOST_FURNITURE_LINES ||
    page.some((line) => line.split(' ').some((word) => word !== '' && !furniture.has(word)))
  // In a scan, the odd line is a reseller's stamp.
  const isScan = wordsByPage.filter(hasText).length < pages / 4
  const isPicture = (page: string[]) =>
    !hasText(page) || (isScan && page.length <= MOST_STAMP_LINES)
  return wordsByPage.flatMap((page, index) => (isPicture(page) ? [index + 1] : []))
}

function toSheet(drawings: Drawing[]): Sheet {
  const mended = mendFonts(drawings.map(({ glyphs }) => glyphs))
  const sheet: Sheet = { lines: [], rows: [], picturePages: [] }
  let lastHeader: Header | undefined
  drawings.forEach((drawing, index) => {
    const glyphs = mended[index] ?? []
    const page = { ...drawing, words: wordsOf(glyphs), rules: joinRules(drawing.rules) }
    const firstRow = sheet.rows.length
    lastHeader = addPage(sheet, page, (box) => placeOn(drawing, index + 1, box), lastHeader)
    if (glyphs.filter(({ invisible }) => invisible).length > glyphs.length / 2)
      for (const row of sheet.rows.slice(firstRow)) row.doubts.push(RECOGNIZED)
  })
  return { ...sheet, picturePages: picturePages(sheet, drawings.length) }
}

function checkOpening(drawings: Drawing[], watcher: PdfWatcher): void {
  const { lines, picturePages } = toSheet(drawings)
  if (picturePages.length < drawings.length / 2)
    watcher.checkOpening(lines.map(({ text }) => text).join('\n'))
}

const BLANK: Drawing = { width: 1, height: 1, glyphs: [], rules: { horizontal: [], vertical: [] } }

export async function readPdf(
  bytes: Uint8Array,
  fileName: string,
  watcher: PdfWatcher
): Promise<Sheet> {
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
      watcher.onPage(page, pages)
      if (page === Math.min(pages, OPENING_PAGES)) checkOpening(drawings, watcher)
    }
    return toSheet(drawings)
  } finally {
    await pdf.document.destroy()
  }
}
