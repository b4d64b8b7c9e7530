import { range } from 'es-toolkit'
import type { Page } from '../layout/page'
import type { TextPage } from '../ocr/find-pictures'
import { sectionsOf } from '../sections'
import type { Sheet } from '../sheet'

const FURNITURE_PAGES = 3
const MOST_STAMP_LINES = 3
const MOST_FURNITURE_LINES = 12
const FEWEST_LETTER_SHAPES = 150
const CAPTION_REACH_PT = 45

/** A page's own text and rules. */
export interface DrawnPage extends Page {
  letterShapes: number
  /** Its text is an invisible layer that recognition laid over a scan. */
  isRecognized: boolean
}

/** Pages with nothing to read but what stands on other pages too, such as a footer or a watermark. */
export function picturePages({ lines }: Sheet, pages: number): number[] {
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

/** What the text tells of where pictures are worth reading. */
export function textPages(pages: DrawnPage[], sheet: Sheet): TextPage[] {
  const sections = sectionsOf(sheet.lines)
  return pages.map((page, index) => {
    const number = index + 1
    const pageAt = (line: number) => sheet.lines[line]?.place.page ?? 0
    const topOf = (line: number) => (sheet.lines[line]?.place.box?.[1] ?? 0) * page.height
    const own = range(sheet.lines.length).filter((line) => pageAt(line) === number)
    const textOf = (lines: number[]) => lines.map((line) => sheet.lines[line]?.text).join('\n')
    const lastBefore = sheet.lines.filter(({ place }) => (place.page ?? 0) < number).length - 1
    const isOutlined = page.letterShapes > Math.max(FEWEST_LETTER_SHAPES, page.words.length * 3)
    return {
      ...page,
      number,
      isPicture: isOutlined || sheet.picturePages.includes(number),
      text: textOf(own),
      titleAbove(y) {
        const above = own.filter((line) => topOf(line) < y)
        const section = sections[above.at(-1) ?? lastBefore]
        // Among pictures, a title that was text does not last: the next may be in one of them.
        const isFresh = section && pageAt(section.line) >= number - (page.words.length > 0 ? 2 : 1)
        const caption = above.filter((line) => topOf(line) > y - CAPTION_REACH_PT).slice(-2)
        return `${isFresh ? section.title : ''} ${textOf(caption)}`
      }
    }
  })
}
