import { partition, uniq } from 'es-toolkit'
import { LEVEL_SCALES } from '@shared/imports/mapping'
import { QuestionError } from '../question'
import { textOf } from './block'
import type { Block } from './block'
import { askAboutColumns } from './column-questions'
import { entriesOf } from './entries'
import type { Entry } from './entries'
import { askAboutGroups, withValuesAsked } from './groups'
import { plain } from './headings'
import type { Job } from './job'
import { askAboutLevels, levelsOf } from './levels'
import type { LightFile } from './light-row'
import { askAboutRepeats, ofOnePanel } from './one-panel'
import { hasLayout, namesCenter } from './places'
import { withPoints } from './points'
import { readRows } from './rows'
import { accountForColumns, settleColumns } from './settle-columns'
import { checkPattern } from './stated-pattern'

const LIMITS =
  /^(spec(ification)?|limit|target|typical|nominal|datasheet|reference|golden|example|template|soll|规格)(s|values?|werte?|sample|unit|panel)?$/

function chosenBlocks(blocks: Block[], { name, mapping, ledger }: Job): Block[] {
  const wanted = mapping.blocks ?? []
  const count = blocks.at(-1)?.number ?? 1
  if (wanted.length === 0 || count === 1) return blocks
  if (wanted.some((number) => number > count))
    throw new QuestionError(`${name} has only ${count} blocks. Choose among those.`, [])
  return blocks.filter(({ number = 0, part = '' }) => {
    if (!wanted.includes(number)) ledger.leaveOut(part, 'you chose another block')
    return wanted.includes(number)
  })
}

function noteHiddenRows(entries: Entry[], { ledger }: Job): void {
  const hidden = entries.filter(
    ({ table, number }) => !table.sideways && table.grid.hiddenRows?.has(number)
  )
  const [first] = hidden
  if (first)
    ledger.notes.add(
      `${first.table.grid.name} has hidden rows, which were read like the others: row ${first.number}${hidden.length > 1 ? ` and ${hidden.length - 1} more` : ''}.`
    )
}

/** A sheet of limits may have the same headings as the sheet of readings beside it. */
function askAboutLimits(entries: Entry[], { name, mapping }: Job): void {
  if (mapping.blocks?.length || mapping.sheets?.length) return
  const tables = uniq(entries.map(({ table }) => table))
  const isOfLimits = ({ grid, title }: Block) =>
    [grid.sheet, textOf(title.slice(-1))].some((text) => LIMITS.test(plain(text)))
  const numbersOf = (some: Block[]) => uniq(some.map(({ number = 1 }) => number))
  const [limits, others] = partition(tables, isOfLimits)
  if (!limits[0] || others.length === 0) return
  throw new QuestionError(
    `${name}: by its name, ${limits[0].part} may hold limits or another panel's values. Does it count?`,
    [
      { label: 'Leave it out', answer: { blocks: numbersOf(others) } },
      { label: 'It holds readings of this panel', answer: { blocks: numbersOf(tables) } }
    ]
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
  askAboutLimits(own, job)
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
  noteHiddenRows(placed, job)
  return { rows, serial }
}
