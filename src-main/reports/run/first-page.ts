import { compact } from 'es-toolkit'
import { formatVerdict } from '@shared/format'
import { MARGIN_BAR_MEANING, byTightness } from '@shared/records/margins'
import type { RunView } from '@shared/records/view'
import { coverageOf, runFacts, tallyOf } from '@shared/records/wording'
import { isUnjudged } from '@shared/runs/result'
import { cautionList, inkOf, section, smallPrint } from '../blocks'
import type { Block } from '../document'
import { marginTable } from './tables'

/** Heights, in rows of a table of margins. They are estimates: what does not fit goes on to page 2. */
const ROWS = { page: 26, tableHead: 3, remarkedResult: 1.6, caution: 1.5, detail: 0.5 }
const MOST_DEVIATIONS = 3

const more = (hidden: number, what: string): Block[] =>
  hidden > 0 ? [smallPrint(`And ${hidden} more ${what}; see "All results".`)] : []

/** A deviation qualifies the verdict, so whoever reads only this page must see it. */
function deviationLines(deviations: string[]): string[] {
  const hidden = deviations.length - MOST_DEVIATIONS
  return compact([
    ...deviations.slice(0, MOST_DEVIATIONS).map((text) => `Deviation: ${text}`),
    hidden > 0 && `And ${hidden} more; see "Deviations from the method".`
  ])
}

const rowsOfTable = (results: number): number =>
  results && ROWS.tableHead + results * ROWS.remarkedResult

/** The verdict and every failure, then as many of the open limits and the tightest margins as fit. */
export function firstPageBlocks(view: RunView): Block[] {
  const { score, details } = view
  const cautions = [...view.cautions, ...deviationLines(score.deviations)]
  const failed = score.results.filter(({ verdict }) => verdict === 'fail')
  const unjudged = score.results.filter(isUnjudged)
  const passed = byTightness(score.results)
  const shownUnjudged = unjudged.slice(0, Math.max(2, 6 - failed.length))
  const rowsLeft =
    ROWS.page -
    cautions.length * ROWS.caution -
    Object.keys(details).length * ROWS.detail -
    rowsOfTable(failed.length) -
    rowsOfTable(shownUnjudged.length)
  const shownPassed = passed.slice(0, Math.max(3, Math.floor(rowsLeft)))
  return [
    {
      kind: 'banner',
      word: formatVerdict(score),
      ink: inkOf(score.verdict),
      text: compact([tallyOf(score.results), coverageOf(view)]).join('\n')
    },
    ...cautionList(cautions),
    { kind: 'facts', facts: runFacts(view) },
    ...section('Failures', marginTable(failed)),
    ...section(
      'Not judged',
      marginTable(shownUnjudged),
      ...more(unjudged.length - shownUnjudged.length, 'not judged')
    ),
    ...section(
      'Margins, tightest first',
      marginTable(shownPassed),
      ...more(passed.length - shownPassed.length, 'passed'),
      smallPrint(MARGIN_BAR_MEANING)
    )
  ]
}
