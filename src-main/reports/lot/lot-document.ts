import { formatLimits, formatNumber, formatTime, formatValue, withUnit } from '@shared/format'
import type { Lot, ResultStatistics } from '@shared/records/lot'
import { byConcern, controlChartOf, histogramOf } from '@shared/records/lot-figures'
import { CAPABILITY_METHOD, formatIndex, formatYield, lotTallyOf } from '@shared/records/wording'
import type { Fact } from '@shared/records/wording'
import { isBounded } from '@shared/spec/limits'
import { cautionList, heading, section, smallPrint } from '../document'
import type { Document, Issue, Table } from '../document'
import { textTable, verdictCell } from '../run/tables'

const MOST_CHARTED = 9

export function lotFacts(lot: Lot): Fact[] {
  const times = lot.panels.map(({ startedAt }) => startedAt).sort()
  const days = [
    ...new Set([times[0], times.at(-1)].map((time) => formatTime(time ?? '').slice(0, 10)))
  ]
  return [
    ['Lot', lot.lot],
    ['Panel', lot.model],
    ['Yield', formatYield(lot.yieldPercent)],
    ['First-pass yield', formatYield(lot.firstPassYieldPercent)],
    ['Tested', days.join(' to ')],
    ['Stations', lot.stations.join(', ')]
  ]
}

function statisticsTable(results: ResultStatistics[]): Table {
  const numeric = Object.entries({
    Limit: 14,
    Panels: 7.5,
    Mean: 14,
    'Std dev': 10,
    Least: 9,
    Most: 9,
    Cpk: 7,
    Ppk: 7,
    Failed: 7
  })
  return {
    kind: 'table',
    columns: [
      { title: 'Result', share: 24 },
      ...numeric.map(([title, share]) => ({ title, share, numeric: true }))
    ],
    rows: results.map((result) => {
      const { mean, deviation = NaN, least, most, cpk, ppk } = result.distribution
      const exact = (value: number) => formatValue({ value, min: result.min, max: result.max })
      return {
        cells: [
          result.title,
          formatLimits(result),
          `${result.count}`,
          withUnit(exact(mean), result.unit),
          formatNumber(deviation, 3),
          exact(least),
          exact(most),
          { text: formatIndex(cpk), bold: true },
          formatIndex(ppk),
          {
            text: `${result.failed}`,
            ink: result.failed ? 'fail' : undefined,
            bold: result.failed > 0
          }
        ]
      }
    })
  }
}

export function lotDocument(lot: Lot, issue: Issue): Document {
  const { panels, causes, results } = lot
  const charted = byConcern(results.filter(isBounded)).slice(0, MOST_CHARTED)
  const notPassed = panels.filter(({ verdict }) => verdict !== 'pass')
  const passed = panels.filter(({ verdict }) => verdict === 'pass')
  const causeRows = causes.map(({ title, panels: count }) => [
    title,
    `${count}`,
    `${formatNumber((100 * count) / panels.length, 3)} %`
  ])
  return {
    ...issue,
    title: 'Lot report',
    subtitle: lot.model,
    reference: `Lot ${lot.lot}`,
    simulated: lot.simulated,
    blocks: [
      {
        kind: 'banner',
        word: `Yield ${formatYield(lot.yieldPercent)}`,
        text: lotTallyOf(lot),
        ink: 'neutral'
      },
      ...cautionList(lot.cautions),
      { kind: 'facts', facts: lotFacts(lot) },
      ...section(
        'Failures by cause',
        textTable({ Result: 60, Panels: 20, 'Of the lot': 20 }, causeRows)
      ),
      ...section('Statistics', statisticsTable(results), smallPrint(CAPABILITY_METHOD)),
      ...section(
        'Panels that did not pass',
        textTable(
          { 'Serial number': 22, Verdict: 14, 'Latest run': 24, Failures: 40 },
          notPassed.map((panel) => [
            panel.serial,
            verdictCell(panel),
            panel.runId,
            panel.failures.join('; ')
          ])
        )
      ),
      ...(passed.length
        ? [heading('Panels that passed'), smallPrint(passed.map(({ serial }) => serial).join(', '))]
        : []),
      ...section('The results of most concern', {
        kind: 'figures',
        figures: charted.flatMap((result) => [histogramOf(result), controlChartOf(result)])
      }),
      heading('Sign-off'),
      {
        kind: 'signatures',
        signers: [{ role: 'Prepared by' }, { role: 'Reviewed and released by' }]
      },
      smallPrint(
        "The results apply only to the panels tested. Each run's own report gives its methods, instruments and deviations."
      )
    ]
  }
}
