import type { Light } from '@shared/runs/reading'
import { fromUv, fromXyz, turn } from '../../analysis/color'
import type { Xy } from '../../analysis/color'
import type { Cell } from '../table/grid'
import { isAmbiguous, parseNumber } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'
import type { Columns } from './columns'
import { scaleOf } from './headings'
import { CellError } from './light-row'

/** Several times the brightest sunlight-readable panel. */
export const BRIGHTEST_CD_M2 = 20_000
/** A polygon just outside the spectral locus, anticlockwise from violet. */
const VISIBLE: Xy[] = [
  { x: 0.16, y: -0.005 },
  { x: 0.745, y: 0.26 },
  { x: 0.165, y: 0.84 },
  { x: 0, y: 0.84 },
  { x: 0, y: 0.35 }
]

interface LightColumns {
  columns: Columns
  /** From the luminance column's unit to cd/m². */
  scale: number
}

export const isVisible = (color: Xy): boolean =>
  VISIBLE.every((corner, index) => turn(VISIBLE.at(index - 1) ?? corner, corner, color) >= 0)

export const isEmpty = (cell: Cell | undefined): boolean =>
  /^(|-+|[–—]|n\/?a)$/i.test(`${cell ?? ''}`.trim())

function numberIn(cell: Cell, column: number | undefined, mark: DecimalMark): number {
  const value = typeof cell === 'number' ? cell : parseNumber(cell, mark)
  if (value !== undefined && Number.isFinite(value)) return value
  const text = `"${`${cell}`.trim().slice(0, 40)}"`
  throw new CellError(
    column,
    isAmbiguous(`${cell}`, mark)
      ? `${text} could be a decimal or a number in thousands. Write it with the decimal mark of the other rows, and no thousands separator.`
      : `${text} is not a number. Correct it, or leave the cell empty.`
  )
}

/** As in "<0.01 fL": a sign for under the floor, the number, and its unit. */
const LUMINANCE_CELL = /^\s*(<)?(.*?\d)\s*(\p{L}.*)?$/u

/** The scale of the unit that a cell names after its number, if it does. */
export const ownScaleOf = (cell: Cell): number | undefined =>
  scaleOf(LUMINANCE_CELL.exec(`${cell}`)?.[3])

function luminanceIn(cell: Cell, { columns, scale }: LightColumns, mark: DecimalMark): Light {
  if (isEmpty(cell))
    throw new CellError(
      columns.luminance,
      'the row has a colour and no luminance. Fill it in, or leave the row out.'
    )
  const [, less, digits = ''] = LUMINANCE_CELL.exec(`${cell}`) ?? []
  const ownScale = ownScaleOf(cell)
  const text = ownScale ? digits : `${cell}`.replace(/^\s*</, '')
  const stated = numberIn(typeof cell === 'number' ? cell : text, columns.luminance, mark)
  const luminanceCdM2 = stated * (ownScale ?? scale)
  if (luminanceCdM2 <= 0)
    throw new CellError(
      columns.luminance,
      `a luminance of ${cell} is impossible. If the light was too dim for the meter, write "<" and the least that it reads, as in "<0.01".`
    )
  if (luminanceCdM2 > BRIGHTEST_CD_M2)
    throw new CellError(
      columns.luminance,
      `${cell} is brighter than any panel (${BRIGHTEST_CD_M2} cd/m²). Check its decimal mark.`
    )
  return less ? { luminanceCdM2, belowFloor: true } : { luminanceCdM2 }
}

/** A colour from x and y, from X and Z, or from u' and v'. */
function colorIn(cells: Cell[], { columns, scale }: LightColumns, mark: DecimalMark, light: Light) {
  const ways: [number | undefined, number | undefined, (a: number, b: number) => Xy][] = [
    [columns.x, columns.y, (x, y) => ({ x, y })],
    [
      columns.X,
      columns.Z,
      (bigX, bigZ) => {
        // Its own Y, where it has one: XYZ beside a luminance may be relative.
        const ownY = columns.Y !== columns.luminance && cells[columns.Y ?? -1]
        const bigY = ownY ? numberIn(ownY, columns.Y, mark) : light.luminanceCdM2 / scale
        return fromXyz([bigX, bigY, bigZ])
      }
    ],
    [columns.u, columns.v, (x, y) => fromUv({ x, y })]
  ]
  for (const [first, second, toXy] of ways) {
    const pair = [first, second].map((column) => ({ column, cell: cells[column ?? -1] ?? '' }))
    const empty = pair.filter(({ cell }) => isEmpty(cell))
    if (empty.length === 2) continue
    if (empty[0])
      throw new CellError(
        empty[0].column ?? first ?? second,
        'a colour needs both of its coordinates. Give both or neither; in a file separated by commas, write decimals with a point.'
      )
    const [a = 0, b = 0] = pair.map(({ cell, column }) => numberIn(cell, column, mark))
    const onlySecondIsOdd = a > 0 && a < 0.75 && !(b > 0 && b < 0.85)
    return { color: toXy(a, b), column: onlySecondIsOdd ? second : first }
  }
  return undefined
}

/** `dark` forgives an impossible colour, which meters give on black. */
export function lightIn(
  cells: Cell[],
  header: LightColumns,
  mark: DecimalMark,
  dark: boolean
): Light {
  const light = luminanceIn(cells[header.columns.luminance ?? -1] ?? '', header, mark)
  const found = colorIn(cells, header, mark, light)
  if (!found) return light
  const { x, y } = found.color
  if (isVisible(found.color)) return { ...light, x, y }
  if (dark && Math.max(Math.abs(x), Math.abs(y)) < 1) return light
  throw new CellError(
    found.column,
    `no light has the colour x ${Number(x.toPrecision(4))}, y ${Number(y.toPrecision(4))}. Give CIE 1931 x and y, such as 0.313 and 0.329.`
  )
}
