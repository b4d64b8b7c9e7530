import type { Lot } from '@shared/records/lot'
import { CAPABILITY_METHOD, lotFacts } from '@shared/records/lot-wording'
import { originOf } from '../report'
import { hasRows, sheetOf } from '../sheets'
import type { Sheet } from '../sheets'

function panelSheet(lot: Lot): Sheet {
  const cautions = lot.cautions.join(' ')
  const panels = lot.panels.map((panel) => ({
    lot: lot.lot,
    origin: originOf(lot),
    model: lot.model,
    serial: panel.serial,
    verdict: panel.verdict,
    runs: panel.runs,
    latest_run: panel.runId,
    started_at: panel.startedAt,
    failures: panel.failures.join('; ')
  }))
  const { name, columns, rows } = sheetOf('Panels', panels)
  const valuesOf = (panel: number) => lot.results.map(({ values }) => values[panel])
  return {
    name,
    columns: [...columns, ...lot.results.map(({ id }) => id), 'cautions', 'deviations'],
    rows: rows.map((row, index) => [
      ...row,
      ...valuesOf(index),
      cautions,
      lot.panels[index]?.deviations.join(' ')
    ])
  }
}

function summarySheet(lot: Lot): Sheet {
  const rows = [
    ...lotFacts(lot),
    ['Panels', lot.panels.length],
    ['Passed', lot.passed],
    ['Failed', lot.failed],
    ['Incomplete', lot.incomplete],
    ['Yield (%)', lot.yieldPercent],
    ['First-pass yield (%)', lot.firstPassYieldPercent],
    ['Method', CAPABILITY_METHOD],
    ...lot.cautions.map((text) => ['Caution', text])
  ]
  return { name: 'Summary', columns: ['item', 'value'], rows }
}

function statisticsSheet({ results }: Lot): Sheet {
  const rows = results.map(({ id, title, unit, min, max, count, failed, distribution }) => ({
    id,
    title,
    unit,
    min,
    max,
    panels: count,
    failed,
    mean: distribution.mean,
    sigma: distribution.sigma,
    least: distribution.least,
    most: distribution.most,
    cpk: distribution.cpk,
    ppk: distribution.ppk,
    lower_control: distribution.control?.lower,
    upper_control: distribution.control?.upper
  }))
  return sheetOf('Statistics', rows)
}

export const lotSheets = (lot: Lot): [Sheet, ...Sheet[]] => [
  panelSheet(lot),
  ...[summarySheet(lot), statisticsSheet(lot), sheetOf('Causes', lot.causes)].filter(hasRows)
]
