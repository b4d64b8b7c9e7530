import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { LotResult, LotRun } from '@shared/records/history'
import type { Lot, LotQuery, ResultStatistics } from '@shared/records/lot'
import { describe } from '../../analysis/statistics'
import { keyOf } from '../store/summary'
import { standingsOf } from './panels'
import type { Standing } from './panels'

type Choice = Omit<LotQuery, 'scope'>

const FEW_PANELS = 30

const distinct = (texts: string[]): string[] => [...new Set(texts)]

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

function statisticsOf(id: string, standings: Standing[], cautions: string[]): ResultStatistics[] {
  const held = standings.map(({ results }) => results.get(id))
  const latest = held.filter(isExact).at(-1)
  if (!latest) return []
  const { title, unit, min, max } = latest
  const values = held.map((one) => (isExact(one) && one.unit === unit ? one.value : null))
  const exact = values.filter((value) => value !== null)
  const mixed = held.some((one) => one && (one.min !== min || one.max !== max || one.unit !== unit))
  if (mixed) cautions.push(`${title} was held against differing limits, so it has no Cpk.`)
  const limits = mixed ? {} : { min, max }
  const failed = held.filter((one) => one?.verdict === 'fail').length
  const distribution = describe(exact, limits)
  return [{ id, title, unit, ...limits, values, count: exact.length, failed, distribution }]
}

function causesOf(standings: Standing[]): Lot['causes'] {
  const causes = new Map<string, Lot['causes'][number]>()
  for (const { results } of standings)
    for (const { id, title, verdict } of results.values())
      if (verdict === 'fail')
        causes.set(id, { id, title, panels: (causes.get(id)?.panels ?? 0) + 1 })
  return [...causes.values()].sort((a, b) => b.panels - a.panels)
}

function cautionsOn(runs: LotRun[], standings: Standing[]): string[] {
  const plans = distinct(runs.map(({ plan }) => plan))
  const retested = standings.filter(({ panel }) => panel.runs > 1).length
  const unconfirmed = runs.filter((run) => run.unconfirmedSpec).length
  return [
    unconfirmed && `${countOf(unconfirmed, 'run')} used an unconfirmed, imported spec.`,
    plans.length > 1 && `The panels were not all tested alike. Plans: ${plans.join(', ')}.`,
    retested &&
      `Retested: ${countOf(retested, 'panel')}. Each counts once, by the latest verdict on each result.`,
    standings.length < FEW_PANELS &&
      `With under ${FEW_PANELS} panels, Cpk and the control limits are only rough.`
  ].filter((text) => typeof text === 'string')
}

/** Judges a lot from all the runs that carry its name, oldest first. */
export function judgeLot(all: LotRun[], choice: Choice): Lot {
  if (!all.length)
    throw new InputError(`There is no lot "${choice.lot}". "panelbench lots" lists them.`)
  const { runs, leftOut } = choose(all, choice)
  const latest = runs.at(-1)
  if (!latest) throw new InputError(`Lot "${choice.lot}" has no run to judge. ${leftOut.join(' ')}`)
  const models = distinct(runs.map(({ model }) => model))
  if (distinct(models.map(keyOf)).length > 1)
    throw new InputError(
      `Lot "${choice.lot}" holds ${models.join(' and ')}. Choose one with --panel.`
    )

  const standings = standingsOf(runs)
  const panels = standings.map(({ panel }) => panel)
  const count = (wanted: string) => panels.filter(({ verdict }) => verdict === wanted).length
  const ids = new Set<string>()
  for (const { results } of standings) for (const id of results.keys()) ids.add(id)
  const cautions = [...leftOut, ...cautionsOn(runs, standings)]
  return {
    lot: latest.lot ?? choice.lot,
    model: latest.model,
    simulated: latest.simulated,
    stations: distinct(runs.map(({ station }) => station)),
    panels,
    passed: count('pass'),
    failed: count('fail'),
    incomplete: count('incomplete'),
    yieldPercent: (100 * count('pass')) / panels.length,
    firstPassYieldPercent:
      (100 * standings.filter((one) => one.passedFirst).length) / panels.length,
    causes: causesOf(standings),
    results: [...ids].flatMap((id) => statisticsOf(id, standings, cautions)),
    cautions
  }
}
