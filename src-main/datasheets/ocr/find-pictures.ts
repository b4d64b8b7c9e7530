import { isWithin, middleOf } from '../layout/page'
import type { Box, Page } from '../layout/page'
import { PX_PER_PT, eachRun, grown, heightOf, overlap, transposed, union, widthOf } from './bitmap'
import type { Bitmap } from './bitmap'
import type { PageView, Renderer } from './pdfium'
import { takeApart } from './picture'
import type { Picture } from './picture'
import { headsLimits, headsProse, isAside } from './topics'

const SMALLEST_PT = { width: 150, height: 24 }
/** A picture under this many words is their background, or a scan that has been read already. */
const MOST_WORDS_OVER = 15
const GLANCE_PX_PER_PT = 1.5
/** An A2 sheet. A larger page is a drawing, and would take gigabytes. */
const LARGEST_SQUARE_PT = 1191 * 1684

/** A page as its own text gives it. */
export interface TextPage extends Page {
  number: number
  /** It is a picture as a whole, or its letters are drawn as shapes. */
  isPicture: boolean
  text: string
  /** The title of the section at this height, and the lines just above it. */
  titleAbove(y: number): string
}

/** Writers cut a picture into strips or tiles. */
function joined(boxes: Box[]): Box[] {
  let wholes: Box[] = []
  for (const box of boxes) {
    const touching = wholes.filter((whole) => overlap(grown(whole, 1.5), box))
    wholes = [...wholes.filter((whole) => !touching.includes(whole)), touching.reduce(union, box)]
  }
  return wholes.length < boxes.length ? joined(wholes) : wholes
}

function countLines({ width, height, data }: Bitmap, shortest: number): number {
  let [count, last] = [0, -Infinity]
  for (let y = 0; y < height; y++)
    eachRun(data.subarray(y * width, (y + 1) * width), (from, to) => {
      if (to - from < shortest) return
      if (y - last > 6) count++
      last = y
    })
  return count
}

/** A quick test that spares a text PDF the work of taking every figure apart. */
function mayHoldTable(view: PageView, box: Box): boolean {
  const glance = view.draw(box, GLANCE_PX_PER_PT)
  const ink = { ...glance, data: glance.data.map((level) => Number(level < 215)) }
  return (
    countLines(ink, ink.width * 0.4) >= 3 && countLines(transposed(ink), GLANCE_PX_PER_PT * 20) >= 3
  )
}

function pastedBoxes(view: PageView, page: TextPage): Box[] {
  const isUnderWords = (box: Box) =>
    page.words.filter(
      (word) => isWithin(box, middleOf(word)) && word.y > box.top && word.y < box.bottom
    ).length >= MOST_WORDS_OVER
  return joined(view.images.filter((box) => !isUnderWords(box)))
    .map(({ left, top, right, bottom }) => ({
      left: Math.max(0, left - 3),
      top: Math.max(0, top - 3),
      right: Math.min(page.width, right + 3),
      bottom: Math.min(page.height, bottom + 3)
    }))
    .filter((box) => widthOf(box) >= SMALLEST_PT.width && heightOf(box) >= SMALLEST_PT.height)
    .filter((box) => {
      const title = page.titleAbove(box.top + 6)
      return headsLimits(title) && (holdsTimes(title, page) || mayHoldTable(view, box))
    })
}

/** The times of a power sequence may be written in its figure, if the page's text has none. */
export const holdsTimes = (title: string, page: TextPage): boolean =>
  /sequence/i.test(title) && headsProse(title) && !/\b(ms|msec)\b|\dms/i.test(page.text)

/** The pictures on a page that may hold values, without the page's own text. */
export function findPictures(renderer: Renderer, page: TextPage): Picture[] {
  const { width, height, number } = page
  if (width * height > LARGEST_SQUARE_PT) return []
  if (page.isPicture && number > 1 && isAside(page.titleAbove(height / 3))) return []
  const pictures = renderer.withPage(number, (view) => {
    view.hideText()
    const whole = { left: 0, top: 0, right: width, bottom: height }
    const boxes = page.isPicture ? [whole] : pastedBoxes(view, page)
    return boxes.map((box) => takeApart(view.draw(box, PX_PER_PT), number, box))
  })
  return pictures ?? []
}
