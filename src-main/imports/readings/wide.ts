import { range } from 'es-toolkit'
import { CENTER, layoutPoints } from '@shared/spec/positions'
import type { Cell } from '../table/grid'
import { looksNumeric } from '../table/numbers'
import { columnsOf, roleOf, textAt, valuesIn } from './block'
import type { Block, Line } from './block'
import { hasAny, readHeader } from './columns'
import type { Columns } from './columns'
import { isIndex, isTime, isWorkedOut } from './headings'
import type { Job } from './job'
import { hasLayout, hueIn } from './places'
import { MOST_EVEN } from './points'
import { countsFromOne } from './wide-headings'
import type { LightColumn } from './wide-headings'

// Readings that stand side by side become blocks with one column of luminance each.

/** Blocks that repeat their headings from left to right. Columns before the first serve them all. */
export function splitSideBySide(block: Block, { mapping }: Job): Block[] {
  const { headings, lightColumns, title, lines } = block
  const lights = lightColumns.map(({ index }) => index)
  const [first = 0, second] = lights
  if (second === undefined || block.sideways || block.columns.luminance !== first) return [block]
  const repeats = (offset: number) =>
    Math.abs(offset) < second - first &&
    textAt(headings, first + offset) !== '' &&
    lights.every((index) => headings[index + offset] === headings[first + offset])
  let before = 0
  while (repeats(-before - 1)) before++
  const sideOf = (column: number) => lights.filter((index) => index - before <= column).length - 1
  const isSplit = ({ cells }: Line) =>
    new Set(cells.flatMap((cell, at) => (cell === '' || sideOf(at) < 0 ? [] : sideOf(at)))).size > 1
  if (before === 0 && !repeats(1) && !title.some(isSplit)) return [block]
  return range(lights.length).map((side) => {
    const own = (cells: Cell[]) =>
      cells.map((cell, at) => ([side, -1].includes(sideOf(at)) ? cell : ''))
    const ownLine = (line: Line) => ({ ...line, cells: own(line.cells) })
    return {
      ...block,
      ...readHeader(own(headings), mapping),
      isBeside: true,
      title: title.map((line) => (isSplit(line) ? ownLine(line) : line)),
      lines: lines
        .filter(({ cells }) => cells.some((cell, at) => cell !== '' && sideOf(at) === side))
        .map(ownLine)
    }
  })
}

/** As Wx, "Red y" or x_W. With no pattern named, it is of white. */
const COORDINATE = /^(?:(\p{L}*?)[ _-]?([xy])|([xy])[ _-](\p{L}+))$/iu

/** The columns with the colour of one column of luminance, if that was read at the centre. */
function colorOf(block: Block, light: LightColumn, { spec }: Job): Columns {
  const peers = block.lightColumns.filter(
    ({ pattern }) => hueIn(pattern ?? '') === hueIn(light.pattern ?? '')
  )
  const center =
    peers.find(({ point }) => !point) ??
    peers.find(({ point }) =>
      layoutPoints(spec, `${peers.length}`).some(
        ({ label, x, y }) => label === point && x === CENTER.x && y === CENTER.y
      )
    )
  const [x, y] = ['x', 'y'].map((axis) =>
    block.headings.findIndex((heading, index) => {
      if (block.given.has(index))
        return block.given.get(index) === axis && hueIn(light.pattern ?? '') === 'white'
      const [, before, last, first, after] = COORDINATE.exec(`${heading}`) ?? []
      return (
        (last ?? first)?.toLowerCase() === axis &&
        hueIn(before ?? after ?? '') === hueIn(light.pattern ?? '')
      )
    })
  )
  const hasColor = light === center && !/\d/.test(light.pattern ?? '') && x !== -1 && y !== -1
  return hasColor ? { x, y } : { x: undefined, y: undefined }
}

/** Five readings of one point agree better than five points do. */
function areRepeats({ lines }: Block, lights: LightColumn[]): boolean {
  const doubtful = lights.filter((light) => light.doubtful)
  return lines.some(({ cells }) => {
    const values = doubtful.map(({ index }) => parseFloat(textAt(cells, index).replace(',', '.')))
    return values.length > 0 && Math.min(...values) / Math.max(...values) > MOST_EVEN
  })
}

/** A block with a column of luminance for each pattern or point, as one block for each. */
export function splitByColumn(block: Block, job: Job): Block[] {
  if (hasAny(block, 'luminance', 'Z', 'u')) return [block]
  const columns = { ...block.columns, red: undefined, green: undefined, blue: undefined }
  const lights = block.lightColumns.filter(
    ({ index, pattern }) =>
      valuesIn(block, index).length > 0 && !(pattern && hasAny(block, 'pattern'))
  )
  const unknown = columnsOf(block).filter(
    (index) =>
      !roleOf({ ...block, columns }, index) &&
      !block.given.has(index) &&
      !lights.some((light) => light.index === index) &&
      ![isWorkedOut, isIndex, isTime].some((is) => is(block.headings[index] ?? '')) &&
      valuesIn(block, index).some(looksNumeric)
  )
  // Whole numbers under R, G and B alone are the codes that were sent.
  const areCodes = lights.every(
    ({ index, pattern = '' }) =>
      /^(r|g|b|red|green|blue)$/i.test(pattern) &&
      valuesIn(block, index).every((text) => /^\d+$/.test(text))
  )
  const isClear = unknown.length === 0 || (lights.length > 1 && !hasAny(block, 'red'))
  if (areCodes || !isClear || areRepeats(block, lights)) return [block]
  const owns = lights.map((light) => ({
    ...colorOf(block, light, job),
    luminance: light.index
  }))
  // The headings show the layout, though a row may leave a point empty.
  const layoutOf = (pattern?: string) => {
    const points = block.lightColumns.filter((light) => light.point && light.pattern === pattern)
    const layout = `${points.length}`
    return countsFromOne(points) && hasLayout(job.spec, layout) && !job.mapping.layout
      ? layout
      : undefined
  }
  return lights.map(({ pattern, point }, at) => ({
    ...block,
    lines: [...block.lines],
    columns: { ...columns, ...owns[at] },
    pattern,
    point,
    layout: point && layoutOf(pattern),
    siblings: owns.flatMap((own, other) =>
      other === at ? [] : Object.values(own).flatMap((index) => index ?? [])
    )
  }))
}
