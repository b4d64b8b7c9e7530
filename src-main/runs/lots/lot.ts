import { compact, uniq, uniqBy } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { LotResult, LotRun } from '@shared/records/history'
import type { Lot, LotQuery, ResultStatistics } from '@shared/records/lot'
import { distributionOf } from '../../analysis/distribution'
import { keyOf } from '../store/summary'
import { cautionsOn } from './cautions'
import { standingsOf } from './panels'
import type { Standing } from './panels'

type Choice = Omit<LotQuery, 'scope'>

/** A bound or a stand-in is no value to calculate with. */
export const isExact = (result: LotResult | undefined): result is LotResult & { value: number } =>
  result !== undefined && result.value !== null && !result.bound && !result.standIn

/** The runs that belong in the statistics, and a sentence on each kind that does not. */
function choose(all: LotRun[], choice: Choice): { runs: LotRun[]; leftOut: string[] } {
  const { model } = choice
  const simulated = choice.simulated ?? all.every((run) => run.simulated)
  let runs = all
  const leftOut: string[] = []
  const leaveOut = (test: (run: LotRun) => boolean, why: string) => {
    const count = runs.filter(test).length
    if (count) leftOut.push(`Left out: ${countOf(count, 'run')} ${why}.`)
    runs = runs.filter((run) => !test(run))
  }
  leaveOut(
    (run) => run.simulated !== simulated,
    simulated ? 'on a real bench' : 'on the virtual bench'
  )
  if (model) leaveOut((run) => keyOf(run.model) !== keyOf(model), 'of another model')
  leaveOut((run) => run.state === 'open', 'still open')
  leaveOut((run) => run.stress !== undefined, 'after a reliability stress')
  return { runs, leftOut }
}

const haveSameLimits = (a: LotResult, b: LotResult): boolean =>
  a.min === b.min && a.max === b.max && a.unit === b.unit

/** From one result of each panel, in order. Nothing, if none of them is exact. */
function statisticsOf(held: (LotResult | undefined)[]) {
  const latest = held.filter(isExact).at(-1)
  if (!latest) return undefined
  const { id, title, unit, min, max } = latest
  const values = held.map((one) => (isExact(one) && one.unit === unit ? one.value : null))
  const exact = values.filter((value) => value !== null)
  const mixed = held.some((one) => one && !haveSameLimits(one, latest))
  const limits = mixed ? {} : { min, max }
  const statistics: ResultStatistics = {
    id,
    title,
    unit,
    ...limits,
    values,
    count: exact.length,
    failed: held.filter((one) => one?.verdict === 'fail').length,
    distribution: distributionOf(exact, limits)
  }
  const caution = mixed && `${title} was held against differing limits, so it has no Cpk.`
  return { statistics, caution }
}

function resultsOf(standings: Standing[]) {
  const ids = new Set<string>()
  for (const { results } of standings) for (const id of results.keys()) ids.add(id)
  return compact(
    [...ids].map((id) => statisticsOf(standings.map(({ results }) => results.get(id))))
  )
}

function causesOf(standings: Standing[]): Lot['causes'] {
  const causes = new Map<string, Lot['causes'][number]>()
  for (const { results } of standings)
    for (const { id, title, verdict } of results.values())
      if (verdict === 'fail')
        causes.set(id, { id, title, panels: (causes.get(id)?.panels ?? 0) + 1 })
  return [...causes.values()].sort((a, b) => b.panels - a.panels)
}

/** Judges a lot from all the runs that carry its name, oldest first. */
export function judgeLot(all: LotRun[], choice: Choice): Lot {
  if (!all.length)
    throw new InputError(`There is no lot "${choice.lot}". "panelbench lots" lists them.`)
  const { runs, leftOut } = choose(all, choice)
  const [first, latest] = [runs[0], runs.at(-1)]
  if (!first || !latest)
    throw new InputError(`Lot "${choice.lot}" has no run to judge. ${leftOut.join(' ')}`)
  const models = uniqBy(
    runs.map(({ model }) => model),
    (model) => keyOf(model)
  )
  if (models.length > 1)
    throw new InputError(
      `Lot "${choice.lot}" holds ${models.join(' and ')}. Choose one with --panel.`
    )

  const standings = standingsOf(runs)
  const panels = standings.map(({ panel }) => panel)
  const results = resultsOf(standings)
  const count = (wanted: string) => panels.filter(({ verdict }) => verdict === wanted).length
  const percentOf = (some: number) => (100 * some) / panels.length
  return {
    lot: latest.lot ?? choice.lot,
    model: latest.model,
    simulated: latest.simulated,
    stations: uniq(runs.map(({ station }) => station)),
    benchesValidated: uniq(
      runs.map(({ benchValidated }) => benchValidated ?? 'Never, or not known')
    ),
    plans: uniq(runs.map(({ plan }) => plan)),
    decisionRules: uniq(runs.flatMap(({ decisionRule }) => decisionRule ?? [])),
    firstStartedAt: first.startedAt,
    lastStartedAt: latest.startedAt,
    panels,
    passed: count('pass'),
    failed: count('fail'),
    incomplete: count('incomplete'),
    yieldPercent: percentOf(count('pass')),
    firstPassYieldPercent: percentOf(standings.filter((one) => one.passedFirst).length),
    causes: causesOf(standings),
    results: results.map(({ statistics }) => statistics),
    cautions: [
      ...leftOut,
      ...cautionsOn(runs, standings),
      ...compact(results.map(({ caution }) => caution))
    ]
  }
}
