import type { Cell } from '../table/grid'
import type { Block, Line } from './block'
import { readHeader } from './columns'
import type { Job } from './job'
import { tooLarge } from './sheets'
import { withoutSkipped } from './stray-rows'

// What a meter answered, saved from a terminal: one reading in a line, and no headings.

const NUMBER = '\\s*([-+]?\\d*\\.?\\d+)'
const SPOTREAD = new RegExp(`Result is XYZ:${NUMBER} ${NUMBER} ${NUMBER}`)
const CA_410 = new RegExp(`\\b(OK\\d\\d),(P\\d+),(\\d),${NUMBER},${NUMBER},${NUMBER}`)
const HEADINGS = ['probe', 'Lv', 'x', 'y', "u'", "v'", 'X', 'Z']
const MOST_LINES = 20_000

function cellsIn(line: string): Cell[] | undefined {
  const xyz = SPOTREAD.exec(line)
  const [, , probe = '', mode, ...values] = CA_410.exec(line) ?? []
  const [a = 0, b = 0, c = 0] = (xyz?.slice(1) ?? values).map(Number)
  // The CA-410's display mode says what its three numbers are.
  if (xyz || mode === '7') return [probe, b, '', '', '', '', a, c]
  if (mode === '0') return [probe, c, a, b]
  if (mode === '5') return [probe, c, '', '', a, b]
  return mode === '1' ? [probe, c] : undefined
}

export const isMeterLog = (lines: string[]): boolean => lines.some(cellsIn)

export function blockOfMeterLog(text: string, job: Job): Block {
  const grid = { name: job.name, separator: '' }
  const texts = text.split('\n', MOST_LINES + 1)
  if (texts.length > MOST_LINES)
    throw tooLarge(job.name, `${MOST_LINES.toLocaleString('en')} lines`)
  const lines = texts.flatMap((line, index): Line[] => {
    const cells = cellsIn(line)
    if (!cells && line.trim()) job.ledger.leaveOutRow({ grid }, index + 1, 'it holds no reading')
    return cells ? [{ number: index + 1, cells }] : []
  })
  const columns = { luminance: 1, x: 2, y: 3, u: 4, v: 5, X: 6, Y: 1, Z: 7 }
  const header = { ...readHeader(HEADINGS, job.mapping), columns }
  return {
    ...header,
    grid,
    title: [],
    headingRow: 0,
    part: '',
    lines: withoutSkipped(grid, lines, job)
  }
}
