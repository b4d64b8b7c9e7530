import { partition } from 'es-toolkit'
import { formatNumber } from '@shared/format'
import type { Lot, LotPanel, ResultStatistics } from '@shared/records/lot'
import { byConcern, controlChartOf, histogramOf } from '@shared/records/lot-figures'
import {
  CAPABILITY_METHOD,
  formatStatistics,
  formatYield,
  lotFacts,
  lotTallyOf
} from '@shared/records/lot-wording'
import { isBounded } from '@shared/spec/limits'
import { cautionList, heading, section, smallPrint, textTable, verdictCell } from '../blocks'
import type { Document, Table } from '../document'
import type { Imprint } from '../report'

const MOST_CHARTED = 9

const causeTable = ({ causes, panels }: Lot): Table =>
  textTable(
    { Result: 60, Panels: 20, 'Of the lot': 20 },
    causes.map(({ title, panels: count }) => [
      title,
      `${count}`,
      `${formatNumber((100 * count) / panels.length, 3)} %`
    ])
  )

const panelTable = (panels: LotPanel[]): Table =>
  textTable(
    { 'Serial number': 22, Verdict: 14, 'Latest run': 24, Failures: 40 },
    panels.map((panel) => [
      panel.serial,
      verdictCell(panel),
      panel.runId,
      panel.failures.join('; ')
    ])
  )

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
      const { limits, mean, sigma, least, most, cpk, ppk } = formatStatistics(result)
      return {
        cells: [
          result.title,
          limits,
          `${result.count}`,
          mean,
          sigma,
          least,
          most,
          { text: cpk, bold: true },
          ppk,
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

export function lotDocument(lot: Lot, imprint: Imprint): Document {
  const charted = byConcern(lot.results.filter(isBounded)).slice(0, MOST_CHARTED)
  const [passed, notPassed] = partition(lot.panels, ({ verdict }) => verdict === 'pass')
  return {
    ...imprint,
    title: 'Lot report',
    subtitle: lot.model,
    reference: `Lot ${lot.lot}`,
    simulated: lot.simulated,
    blocks: [
      {
        kind: 'banner',
        word: `Yield ${formatYield(lot.yieldPercent)}`,
        text: `${lotTallyOf(lot)}\nFirst-pass yield ${formatYield(lot.firstPassYieldPercent)}.`,
        ink: 'neutral'
      },
      ...cautionList(lot.cautions),
      { kind: 'facts', facts: lotFacts(lot) },
      ...section('Failures by cause', causeTable(lot)),
      ...section('Panels that did not pass', panelTable(notPassed)),
      ...section('Statistics', statisticsTable(lot.results), smallPrint(CAPABILITY_METHOD)),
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
