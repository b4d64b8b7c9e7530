import { formatLimits, formatTime, formatVerdict } from '@shared/format'
import { formatChange, formatCompared, formatPercentChange } from '@shared/records/comparison'
import type { Comparison } from '@shared/records/comparison'
import type { RunSummary } from '@shared/records/history'
import type { Result } from '@shared/runs/result'
import { cautionList, heading, textTable, verdictCell } from './blocks'
import type { Table } from './document'
import { jsonHead, originOf } from './report'
import type { Imprint, Report } from './report'
import { sheetOf } from './sheets'
import type { Sheet } from './sheets'

export function comparisonTable(
  { results }: Comparison,
  referenceTitle: string,
  subjectTitle: string
): Table {
  const side = (result?: Result) =>
    result ? [formatCompared(result), verdictCell(result)] : ['', '']
  return {
    kind: 'table',
    columns: [
      { title: 'Result', share: 21 },
      { title: 'Limit', share: 13, numeric: true },
      ...[referenceTitle, subjectTitle].flatMap((title) => [
        { title, share: 13, numeric: true },
        { title: '', share: 12 }
      ]),
      { title: 'Change', share: 10, numeric: true },
      { title: '', share: 10, numeric: true }
    ],
    rows: results.map(({ title, reference, subject, change, changePercent }) => ({
      cells: [
        title,
        formatLimits(subject ?? reference ?? {}),
        ...side(reference),
        ...side(subject),
        formatChange({ change, changePercent }),
        formatPercentChange(changePercent)
      ]
    }))
  }
}

export function comparisonSheet(comparison: Comparison): Sheet {
  const side = (name: string, run: RunSummary, result?: Result) => ({
    [`${name}_run`]: run.id,
    [`${name}_serial`]: run.serial,
    [`${name}_origin`]: originOf(run),
    [`${name}_value`]: result?.value,
    [`${name}_remark`]: result?.standIn ? 'stand-in' : result?.bound,
    [`${name}_verdict`]: result?.verdict
  })
  const rows = comparison.results.map(
    ({ id, title, unit, reference, subject, change, changePercent }) => ({
      id,
      title,
      unit,
      ...side('reference', comparison.reference, reference),
      ...side('subject', comparison.subject, subject),
      change,
      change_percent: changePercent,
      cautions: comparison.cautions.join(' ')
    })
  )
  return sheetOf('Comparison', rows)
}

export function comparisonReport(comparison: Comparison, imprint: Imprint): Report {
  const { reference, subject, cautions } = comparison
  const simulated = reference.simulated || subject.simulated
  const runs = textTable(
    { Role: 11, Run: 24, Panel: 16, 'Serial number': 18, Started: 17, Verdict: 14 },
    Object.entries({ Reference: reference, Subject: subject }).map(([role, run]) => [
      role,
      run.id,
      run.model,
      run.serial,
      formatTime(run.startedAt),
      verdictCell(run)
    ])
  )
  return {
    nameParts: ['comparison', subject.serial, reference.serial],
    simulated,
    document: () => ({
      ...imprint,
      title: 'Comparison of two runs',
      subtitle: `${subject.serial} (${formatVerdict(subject)}) against ${reference.serial} (${formatVerdict(reference)})`,
      reference: `Runs ${subject.id} and ${reference.id}`,
      simulated,
      blocks: [
        ...cautionList(cautions),
        runs,
        heading('Results'),
        comparisonTable(comparison, 'Reference', 'Subject')
      ]
    }),
    sheets: () => [comparisonSheet(comparison)],
    data: () => ({ ...jsonHead(simulated), ...comparison })
  }
}
