import { maxBy, uniq, upperFirst } from 'es-toolkit'
import { LEVEL_SCALES } from '@shared/imports/mapping'
import { QuestionError } from '../question'
import { blockName } from './block'
import type { Block } from './block'
import { askAboutColumns } from './column-questions'
import { hasAny } from './columns'
import { entriesOf, namesNoPattern, statedPattern } from './entries'
import type { Entry } from './entries'
import { askAboutGroups, withValuesAsked } from './groups'
import type { Job } from './job'
import { askAboutLevels, levelsOf } from './levels'
import type { LightFile, LightRow } from './light-row'
import { askAboutRepeats, ofOnePanel } from './one-panel'
import { hasLayout, namesCenter } from './places'
import { withPoints } from './points'
import { readRows } from './rows'
import { accountForColumns, settleColumns } from './settle-columns'
import type { Table } from './settle-columns'

/** Wide of any panel's white, and short of its primaries and its black. */
const WHITE = { x: 0.313, y: 0.329, furthest: 0.1, leastCdM2: 10 }

function chosenBlocks(blocks: Block[], { name, mapping, ledger }: Job): Block[] {
  const wanted = mapping.blocks ?? []
  if (wanted.length === 0 || blocks.length === 1) return blocks
  if (wanted.some((number) => number > blocks.length))
    throw new QuestionError(`${name} has only ${blocks.length} blocks. Choose among those.`, [])
  return blocks.filter(({ number = 0, part = '' }) => {
    if (!wanted.includes(number)) ledger.leaveOut(part, 'you chose another block')
    return wanted.includes(number)
  })
}

/** A table that names no pattern is of white, or of greys, unless its light says otherwise. */
function checkPattern(table: Table, rows: LightRow[], job: Job): void {
  if (!namesNoPattern(table) || job.mapping.pattern || table.pattern) return
  const stated = statedPattern(table, job)
  const whites = stated ? [] : rows.filter(({ pattern }) => pattern !== 'black')
  const brightest = maxBy(whites, ({ light }) => light.luminanceCdM2)
  const lights = whites.filter((row) => row === brightest || row.pattern === 'white')
  const isDim = brightest?.pattern === 'white' && brightest.light.luminanceCdM2 < WHITE.leastCdM2
  const isColored = lights.some(
    ({ light: { luminanceCdM2, x = WHITE.x, y = WHITE.y } }) =>
      luminanceCdM2 > 1 && Math.hypot(x - WHITE.x, y - WHITE.y) > WHITE.furthest
  )
  if (isDim || isColored)
    throw new QuestionError(
      `${blockName(table)}: it names no pattern, and its light is too ${isDim ? 'dim' : 'coloured'} for white. Which was shown?`,
      ['white', 'black', 'red', 'green', 'blue'].map((pattern) => ({
        label: upperFirst(pattern),
        answer: { pattern }
      }))
    )
  if (stated || !hasAny(table, 'level'))
    job.ledger.notes.add(
      `${table.grid.name} names no pattern${stated ? ' but in a title' : ''}, so its readings were taken to be of ${stated ?? 'white'}.`
    )
}

function noteForeignLayouts(entries: Entry[], { name, spec, ledger }: Job): void {
  for (const layout of uniq(entries.map((entry) => entry.layout)))
    if (!namesCenter(layout) && !hasLayout(spec, layout))
      ledger.notes.add(
        `${name} uses layout ${layout}, which the spec of ${spec.model} does not have (it has ${Object.keys(spec.layouts).join(', ') || 'none'}). Its points were taken at their usual places, and serve only the limits that are measured there.`
      )
}

/** The readings of one panel in a file's blocks. All else in them is accounted for, or asked about. */
export function readBlocks(blocks: Block[], job: Job): LightFile {
  let last: Entry | undefined
  const parts = chosenBlocks(blocks, job).map((block) => {
    const table = settleColumns(block, job)
    const entries = table.columns.luminance === undefined ? [] : entriesOf(table, job, last)
    last = entries.at(-1)
    const levels = levelsOf(table, entries, job)
    accountForColumns(table, levels.doubt ? '' : LEVEL_SCALES[levels.scale], job)
    return { table, entries, levels }
  })
  for (const { table, levels } of parts) {
    askAboutColumns(table, job)
    askAboutLevels(table, levels)
  }
  const all = parts.flatMap(({ entries }) => entries)
  const { entries: own, serial } = ofOnePanel(withValuesAsked(all, job), job)
  askAboutGroups(own)
  const placed = withPoints(own, job)
  const rows = parts.flatMap(({ table, levels }) => {
    const entries = placed.filter((entry) => entry.table === table)
    const read = readRows(table, entries, levels, job)
    if (read.length > 0) checkPattern(table, read, job)
    return read
  })
  askAboutRepeats(placed, job)
  noteForeignLayouts(placed, job)
  return { rows, serial }
}
