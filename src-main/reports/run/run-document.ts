import { countOf, formatVerdict } from '@shared/format'
import { MARGIN_BAR_MEANING, byTightness } from '@shared/records/margins'
import type { RunView } from '@shared/records/view'
import {
  DECISION_RULES,
  conditionFacts,
  coverageOf,
  isUnjudged,
  runFacts,
  tallyOf
} from '@shared/records/wording'
import { comparisonTable } from '../comparison'
import { cautionList, heading, inkOf, paragraph, section, smallPrint } from '../document'
import type { Block, Document, Issue } from '../document'
import {
  attemptTable,
  instrumentTable,
  marginTable,
  resultTable,
  revisionTable,
  textTable
} from './tables'

/** About as many results as the first page has room for. */
const FIRST_PAGE_ROWS = 26

const more = (hidden: number, what: string): Block[] =>
  hidden > 0 ? [smallPrint(`And ${hidden} more ${what}; see "All results".`)] : []

/** Every failure, then as many of the open limits and the tightest margins as fit. */
function summaryBlocks({ score, cautions, details }: RunView): Block[] {
  const failed = score.results.filter(({ verdict }) => verdict === 'fail')
  const unjudged = score.results.filter(isUnjudged)
  const passed = byTightness(score.results)
  const shownUnjudged = unjudged.slice(0, Math.max(2, 6 - failed.length))
  const used = [failed, shownUnjudged].reduce(
    (sum, { length }) => sum + (length && 3 + length * 1.6),
    cautions.length * 1.5 + Object.keys(details).length / 2
  )
  const shownPassed = passed.slice(0, Math.max(3, Math.floor(FIRST_PAGE_ROWS - used)))
  return [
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

function stressBlocks({ run, stressPair }: RunView): Block[] {
  if (!run.stress || !stressPair) return []
  const { reference } = stressPair
  return [
    heading(`Before and after: ${run.stress.title}`),
    paragraph(
      `Before the stress: run ${reference.id} of serial ${reference.serial}, ${formatVerdict(reference)}. The verdict of this report is that of the run after it.`
    ),
    ...cautionList(stressPair.cautions),
    comparisonTable(stressPair, 'Before', 'After')
  ]
}

function evidenceBlocks(view: RunView): Block[] {
  const { run, score, readings } = view
  const retaken = new Set(readings.filter((one) => one.superseded).map((one) => one.stepId))
  const attempts = readings.filter(
    ({ stepId }) => retaken.has(stepId) && !stepId.endsWith('/so-far')
  )
  const sources = [
    ...new Set(readings.map(({ source }) => source.replace(/,? (row|line) \d+.*$/, '')))
  ].filter(Boolean)
  const listOrNone = (items: string[]): Block =>
    items.length ? { kind: 'list', items } : paragraph('None.')
  return [
    heading('Instruments and readings'),
    ...(run.bench.instruments.length
      ? [instrumentTable(run.bench.instruments)]
      : [
          paragraph(
            'No instrument is recorded: the readings were taken elsewhere, and supplied as files.'
          )
        ]),
    smallPrint(
      `${countOf(readings.length, 'reading')}, from: ${sources.slice(0, 12).join('; ') || 'none'}. The XLSX and JSON reports list each one.`
    ),
    ...section('Steps taken more than once', attemptTable(attempts)),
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

export function runDocument(view: RunView, issue: Issue): Document {
  const { run, score, revision, revisions } = view
  const remarks = [
    coverageOf(view),
    score.deviations.length > 0 &&
      `${countOf(score.deviations.length, 'deviation')} from the method ${score.deviations.length > 1 ? 'are' : 'is'} listed below.`
  ]
  const scored = revision ? `, re-scored as revision ${revision}` : ''
  return {
    ...issue,
    title: run.stress ? 'Reliability test report' : 'Panel test report',
    subtitle: `${run.spec.model}, serial ${run.serial}`,
    reference: `Run ${run.id}${run.state === 'finished' ? '' : ` (${run.state})`}${scored || (revisions.length ? `, with ${countOf(revisions.length, 'revision')}` : '')}`,
    simulated: run.simulated,
    blocks: [
      {
        kind: 'banner',
        word: formatVerdict(score),
        ink: inkOf(score.verdict),
        text: `${tallyOf(score.results)}\n${remarks.filter(Boolean).join(' ')}`
      },
      ...cautionList(view.cautions),
      { kind: 'facts', facts: runFacts(view) },
      ...summaryBlocks(view),
      ...stressBlocks(view),
      { kind: 'heading', text: 'All results', newPage: true },
      resultTable(score.results),
      smallPrint(
        'Uncertainties are expanded (k = 2). Limits, typical values, margins and uncertainties are in the unit of the value.'
      ),
      ...section('Figures', { kind: 'figures', figures: view.figures }),
      ...evidenceBlocks(view),
      heading('Sign-off'),
      {
        kind: 'signatures',
        signers: [
          { role: 'Tested by', name: run.operator },
          { role: 'Reviewed and released by', name: view.details.reviewer }
        ]
      },
      smallPrint('The results apply only to the panel tested, as it was received.')
    ]
  }
}
