import type { Lot } from '@shared/records/lot'
import { CAPABILITY_METHOD } from '@shared/records/wording'
import { originOf, sheetOf } from '../document'
import type { Sheet } from '../document'
import { lotFacts } from './lot-document'

export function lotSheets(lot: Lot): [Sheet, ...Sheet[]] {
  const panels: Sheet = {
    name: 'Panels',
    columns: [
      'lot',
      'origin',
      'model',
      'serial',
      'verdict',
      'runs',
      'latest_run',
      'started_at',
      'failures',
      ...lot.results.map(({ id }) => id)
    ],
    rows: lot.panels.map(({ serial, verdict, runs, runId, startedAt, failures }, index) => [
      ...[
        lot.lot,
        originOf(lot),
        lot.model,
        serial,
        verdict,
        runs,
        runId,
        startedAt,
        failures.join('; ')
      ],
      ...lot.results.map(({ values }) => values[index])
    ])
  }
  const statistics = lot.results.map(
    ({ id, title, unit, min, max, count, failed, distribution }) => {
      const { mean, deviation, least, most, cpk, ppk, control } = distribution
      const limits = { lower_control: control?.lower, upper_control: control?.upper }
      return {
        id,
        title,
        unit,
        min,
        max,
        panels: count,
        failed,
        mean,
        deviation,
        least,
        most,
        cpk,
        ppk,
        ...limits
      }
    }
  )
  const summary = [
    ...lotFacts(lot).filter(([name]) => !/yield/i.test(name)),
    ...Object.entries({
      Panels: lot.panels.length,
      Passed: lot.passed,
      Failed: lot.failed,
      Incomplete: lot.incomplete,
      'Yield (%)': lot.yieldPercent,
      'First-pass yield (%)': lot.firstPassYieldPercent,
      Method: CAPABILITY_METHOD
    }),
    ...lot.cautions.map((text) => ['Caution', text])
  ]
  return [
    panels,
    { name: 'Summary', columns: ['item', 'value'], rows: summary },
    sheetOf('Statistics', statistics),
    ...(lot.causes.length ? [sheetOf('Causes', lot.causes)] : [])
  ]
}
