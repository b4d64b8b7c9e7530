import { uniqBy } from 'es-toolkit'
import type { Box, Rule } from '../layout/page'
import { heightOf, union, widthOf } from './bitmap'
import { holdsTimes } from './find-pictures'
import type { TextPage } from './find-pictures'
import type { Phrase, Picture } from './picture'
import { findTables, haveSameColumns, linesOf } from './tables'
import type { PhraseLine, Table } from './tables'
import { WORTH, headsProse, worthOfTable } from './topics'
import type { Worth } from './topics'

/** The shares of a page's height within which its running head and foot lie. */
const MARGINS = { head: 0.16, foot: 0.88 }
const FURNITURE_PAGES = 3
const LONGEST_TITLE_PT = 300
const TITLE_REACH_PT = 70
const MOST_HEAD_PHRASES = 9
const MOST_PROSE_LINES = 30

/** A table or a stretch of prose, which is read only if its sample shows that it matters. */
export interface Part {
  page: number
  title: Phrase[]
  sample: Phrase[]
  phrases: Phrase[]
  worth(textOf: (phrases: Phrase[]) => string): Worth
}

const phrasesOf = (lines: PhraseLine[]): Phrase[] => lines.flatMap(({ phrases }) => phrases)

/** Running heads and feet: what stands at the same place in the margins of several pages. */
function furnitureOf(pictures: Picture[]): Set<Phrase> {
  const inMargins = pictures.flatMap(({ phrases, box, page }) =>
    phrases
      .filter(
        ({ top, bottom }) => bottom < box.bottom * MARGINS.head || top > box.bottom * MARGINS.foot
      )
      .map((phrase) => ({ phrase, page }))
  )
  const isAlike = (a: Phrase, b: Phrase) =>
    Math.abs(a.left - b.left) < 6 &&
    Math.abs(a.top - b.top) < 6 &&
    Math.abs(widthOf(a) - widthOf(b)) < 1.5 + widthOf(a) * 0.01
  const fewest = Math.max(FURNITURE_PAGES, pictures.length * 0.4)
  const repeats = ({ phrase }: (typeof inMargins)[number]) =>
    uniqBy(
      inMargins.filter((other) => isAlike(phrase, other.phrase)),
      ({ page }) => page
    ).length >= fewest
  return new Set(inMargins.filter(repeats).map(({ phrase }) => phrase))
}

/** Where a faint line breaks up, its pieces would be read as 1, I or a dash. */
function isPieceOfRule(phrase: Phrase, { rules }: Picture): boolean {
  const { left, top, right, bottom } = phrase
  const isAlong = (lines: Rule[], at: number, position: number) =>
    lines.some(
      (rule) => Math.abs(rule.at - at) < 1.8 && position > rule.from - 30 && position < rule.to + 30
    )
  if (!phrase.cutOut) return isAlong(rules.horizontal, (top + bottom) / 2, left)
  return widthOf(phrase) < 3 && isAlong(rules.vertical, (left + right) / 2, top)
}

const mayBeTitle = ({ phrases, left }: PhraseLine, { box }: Picture): boolean =>
  phrases.length <= 2 &&
  left < box.left + widthOf(box) * 0.5 &&
  phrases.every((phrase) => widthOf(phrase) < LONGEST_TITLE_PT) &&
  phrases.some((phrase) => widthOf(phrase) > heightOf(phrase) * 4)

/** Splits the pictures into parts, from their layout alone. */
export function partsOf(pictures: Picture[], pages: TextPage[]): Part[] {
  const pageOf = ({ page }: Picture) => pages[page - 1] as TextPage
  const furniture = furnitureOf(pictures.filter((picture) => pageOf(picture).isPicture))
  const parts: Part[] = []
  let previous: { table: Table; part: Part } | undefined
  for (const picture of pictures) {
    const page = pageOf(picture)
    const { number } = page
    const isWhole = number === 1 || holdsTimes(page.titleAbove(picture.box.top + 6), page)
    if (isWhole) {
      parts.push({
        page: number,
        title: [],
        sample: [],
        phrases: picture.phrases,
        worth: () => WORTH.most
      })
      continue
    }
    const lines = linesOf(
      picture.phrases.filter((phrase) => !furniture.has(phrase) && !isPieceOfRule(phrase, picture))
    )
    const tables = findTables(lines, picture).filter(
      (table) => isTable(table, page) && (page.isPicture || isGrid(table, picture))
    )
    const prose = lines.filter((line) => !tables.some((table) => table.lines.includes(line)))
    const titles = page.isPicture ? prose.filter((line) => mayBeTitle(line, picture)) : []
    const opening = phrasesOf(titles.slice(0, 2))
    if (opening.length > 0)
      parts.push({
        page: number,
        title: opening,
        sample: opening,
        phrases: phrasesOf(prose.slice(0, MOST_PROSE_LINES)),
        worth: (textOf) => (headsProse(textOf(opening)) ? WORTH.most : WORTH.none)
      })
    for (const table of tables) {
      const top = table.lines[0]?.top ?? 0
      const above = titles.filter(({ bottom }) => bottom <= top + 2)
      const near = above.filter(({ bottom }) => bottom > top - TITLE_REACH_PT).slice(-2)
      const title = near.length > 0 ? phrasesOf(near) : phrasesOf(above.slice(0, 2))
      const head = phrasesOf(table.lines.slice(0, 3)).slice(0, MOST_HEAD_PHRASES)
      const goesOn = previous && near.length === 0 && haveSameColumns(previous.table, table)
      const start = goesOn ? previous?.part : undefined
      const part: Part = {
        page: number,
        title,
        sample: start ? [] : [...title, ...head],
        phrases: [...title, ...phrasesOf(table.lines)],
        worth: (textOf) =>
          /contents|目录/i.test(textOf(opening))
            ? WORTH.none
            : (start?.worth(textOf) ??
              worthOfTable(`${page.titleAbove(top)} ${textOf(title)}`, textOf(head)))
      }
      parts.push(part)
      previous = { table, part }
    }
  }
  return parts
}

/** In a figure, too, words stand between lines; but not row after row of them. */
function isTable({ lines, dividers }: Table, page: TextPage): boolean {
  const rows = lines.filter(({ phrases }) => phrases.length >= (page.isPicture ? 2 : 3))
  return rows.length >= (dividers.length >= 2 ? 2 : 3)
}

/** A text PDF has many timing diagrams, none of which is worth starting the recogniser for. */
function isGrid({ lines, dividers }: Table, { rules }: Picture): boolean {
  const { left, top, right, bottom } = lines.reduce<Box>(union, lines[0] as Box)
  const across = rules.horizontal.filter(
    ({ at, from, to }) => at > top - 20 && at < bottom + 20 && from < left + 2 && to > right - 2
  )
  return dividers.length >= 2 && across.length >= 2
}
