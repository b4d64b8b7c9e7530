import { groupBy, sortBy } from 'es-toolkit'
import type { Cell, Line } from '../sheet'

/** No row of a table is more lines tall than twice this. */
const REACH = 10

/** All the text in one ruled cell. */
export interface RuledCell {
  text: string
  texts: string[]
  box: NonNullable<Cell['box']>
}

/** The ruled cells that are level with one, itself included, from left to right. */
export function ruledRow(lines: Line[], index: number, { box }: Cell): RuledCell[] {
  if (!box) return []
  const middle = (box.top + box.bottom) / 2
  const level = lines
    .slice(Math.max(0, index - REACH), index + REACH + 1)
    .filter(({ place }) => place.page === lines[index]?.place.page)
    .flatMap(({ cells }) => cells)
    .flatMap(({ text, box }) =>
      box && box.top <= middle && box.bottom > middle ? [{ text, box }] : []
    )
  const cells = Object.values(groupBy(level, ({ box }) => Math.round(box.left))).flatMap(
    (parts) => {
      const texts = parts.map(({ text }) => text)
      return parts[0] ? [{ text: texts.join(' '), texts, box: parts[0].box }] : []
    }
  )
  return sortBy(cells, [({ box }) => box.left])
}
