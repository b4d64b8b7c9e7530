import type { Place } from '@shared/spec/schema'
import { addPage } from '../layout/add-page'
import type { Header } from '../layout/header'
import type { Box, Page, Word } from '../layout/page'
import { isWithin, middleOf } from '../layout/page'
import { joinRules } from '../layout/rules'
import type { PictureText } from '../ocr/read-pictures'
import type { Sheet } from '../sheet'
import { picturePages } from './text-pages'
import type { DrawnPage } from './text-pages'

function placeOn({ width, height }: Page, page: number, box: Box): Place {
  const fraction = (length: number, whole: number) => Number((length / whole).toFixed(4))
  const [left, right] = [fraction(box.left, width), fraction(box.right, width)]
  return { page, box: [left, fraction(box.top, height), right, fraction(box.bottom, height)] }
}

const isIn = (box: Box, word: Word): boolean =>
  isWithin(box, middleOf(word)) && word.y >= box.top && word.y <= box.bottom

function withPictures(page: Page, pictures: PictureText[]): Page {
  const all = [page, ...pictures]
  const rules = joinRules({
    horizontal: all.flatMap(({ rules }) => rules.horizontal),
    vertical: all.flatMap(({ rules }) => rules.vertical)
  })
  return { ...page, words: all.flatMap(({ words }) => words), rules }
}

/** Lays out each page's own words together with those read in its pictures. */
export function toSheet(pages: DrawnPage[], pictures: PictureText[] = []): Sheet {
  const sheet: Sheet = { lines: [], rows: [], picturePages: [] }
  let lastHeader: Header | undefined
  pages.forEach((page, index) => {
    const own = pictures.filter((picture) => picture.page === index + 1)
    const doubts = new Map<Place, string[]>()
    const placeOf = (box: Box): Place => {
      const picture = own.find(({ words }) => words.some((word) => isIn(box, word)))
      const place = placeOn(page, index + 1, picture?.asShown(box) ?? box)
      if (picture || page.isRecognized) place.fromPicture = true
      const words = picture?.words.filter((word) => isIn(box, word)) ?? []
      doubts.set(
        place,
        words.flatMap(({ doubt }) => doubt ?? [])
      )
      return place
    }
    const firstRow = sheet.rows.length
    lastHeader = addPage(
      sheet,
      own.length > 0 ? withPictures(page, own) : page,
      placeOf,
      lastHeader
    )
    for (const row of sheet.rows.slice(firstRow)) row.doubts.push(...(doubts.get(row.place) ?? []))
  })
  return { ...sheet, picturePages: picturePages(sheet, pages.length) }
}
