import { compact } from 'es-toolkit'
import { countOf, formatVerdict } from '@shared/format'
import type { RunView } from '@shared/records/view'
import { describeRows } from '@shared/spec/review'
import { cautionList, heading, paragraph, section, smallPrint } from '../blocks'
import { comparisonTable } from '../comparison'
import type { Block, Document } from '../document'
import type { Imprint } from '../report'
import { evidenceBlocks } from './evidence'
import { firstPageBlocks } from './first-page'
import { resultTable } from './tables'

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

/** It stands on every page, so it also says what sets this report apart from others of the run. */
function referenceOf({ run, revision, revisions }: RunView): string {
  const state = run.state === 'finished' ? '' : ` (${run.state})`
  const revised = revision
    ? `re-scored as revision ${revision}`
    : revisions.length && `with ${countOf(revisions.length, 'revision')}`
  return compact([`Run ${run.id}${state}`, revised]).join(', ')
}

export function runDocument(view: RunView, imprint: Imprint): Document {
  const { run, score } = view
  const rows = run.spec.imported?.rows
  return {
    ...imprint,
    title: run.stress ? 'Reliability test report' : 'Panel test report',
    subtitle: `${run.spec.model}, serial ${run.serial}`,
    reference: referenceOf(view),
    simulated: run.simulated,
    blocks: [
      ...firstPageBlocks(view),
      ...stressBlocks(view),
      { kind: 'heading', text: 'All results', newPage: true },
      resultTable(score.results),
      smallPrint(
        'Uncertainties are expanded (k = 2). Limits, typical values, margins and uncertainties are in the unit of the value.'
      ),
      ...(rows ? [smallPrint(describeRows(rows))] : []),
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
