import { compact, uniq } from 'es-toolkit'
import { countOf } from '@shared/format'
import type { ReadingLine, RunView } from '@shared/records/view'
import { DECISION_RULES, conditionFacts } from '@shared/records/wording'
import { heading, paragraph, section, smallPrint, textTable } from '../blocks'
import type { Block } from '../document'
import { attemptTable, instrumentTable, revisionTable } from './tables'

const MOST_SOURCES = 12
const NO_INSTRUMENT =
  'No instrument is recorded: the readings were taken elsewhere, and supplied as files.'

const listOrNone = (items: string[]): Block =>
  items.length ? { kind: 'list', items } : paragraph('None.')

/** The instruments and files, each file once. */
function sourcesOf(readings: ReadingLine[]): string {
  const sources = uniq(
    compact(readings.map(({ source }) => source.replace(/,? (row|line) \d+.*$/, '')))
  )
  const hidden = sources.length - MOST_SOURCES
  const named = compact([...sources.slice(0, MOST_SOURCES), hidden > 0 && `and ${hidden} more`])
  return named.join('; ') || 'none'
}

/** What the results rest on, and what qualifies them. */
export function evidenceBlocks(view: RunView): Block[] {
  const { run, score, readings } = view
  const { instruments } = run.bench
  return [
    heading('Instruments and readings'),
    instruments.length ? instrumentTable(instruments) : paragraph(NO_INSTRUMENT),
    smallPrint(
      `${countOf(readings.length, 'reading')}, from: ${sourcesOf(readings)}. The XLSX and JSON reports list each one.`
    ),
    ...section(
      'Steps taken more than once',
      attemptTable(readings.filter(({ retaken }) => retaken))
    ),
    ...section('Conditions', { kind: 'facts', facts: conditionFacts(view) }),
    ...section('Deviations from the method', listOrNone(score.deviations)),
    ...section('Assumptions', listOrNone(score.assumptions)),
    ...section(
      'Limits that this plan cannot test',
      textTable(
        { Limit: 35, Why: 65 },
        score.untestable.map(({ title, reason }) => [title, reason])
      )
    ),
    ...section('Decision rule', paragraph(DECISION_RULES[run.decisionRule])),
    ...section('Revisions', revisionTable(view.revisions))
  ]
}
