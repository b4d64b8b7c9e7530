import { compact } from 'es-toolkit'
import { validationOfRun } from '../benches/validation'
import { countOf, formatNumber, formatTime, withUnit } from '../format'
import { linkTitle } from '../link/describe'
import { isUnjudged } from '../runs/result'
import type { Result, Score } from '../runs/result'
import type { DecisionRule, RunHeader } from '../runs/run'
import { isBounded } from '../spec/limits'
import type { Spec } from '../spec/schema'
import type { RunSummary } from './history'
import { DETAIL_TITLES } from './record'
import type { Details } from './record'
import type { RunView } from './view'

export type Fact = [label: string, value: string]

export const SIMULATED_NOTICE = 'SIMULATED: made on the virtual bench. No real panel was measured.'

export const DECISION_RULES: Record<DecisionRule, string> = {
  simple:
    'Simple acceptance. A value passes if it lies within its limits, inclusive and before rounding. It is marked marginal if it lies within its expanded uncertainty (k = 2) of a limit. A typical value is never a limit.',
  guarded:
    'Guarded acceptance. A value passes only if it lies inside its limits by at least its expanded uncertainty (k = 2). With an unknown uncertainty it cannot pass. A typical value is never a limit.'
}

export const specName = (spec: Spec): string =>
  [spec.maker, spec.model, spec.revision && `(${spec.revision})`].filter(Boolean).join(' ')

/** The verdict in a sentence. */
export function tallyOf(results: Result[]): string {
  const count = (test: (result: Result) => boolean) => results.filter(test).length
  const passed = count(({ verdict }) => verdict === 'pass')
  const failed = count(({ verdict }) => verdict === 'fail')
  const unjudged = count(isUnjudged)
  const marginal = count(({ marginal }) => marginal === true)
  if (passed + failed + unjudged === 0) return 'No limit was judged.'
  const parts = [
    `${passed} of ${countOf(passed + failed + unjudged, 'limit')} met`,
    failed && `${failed} failed`,
    unjudged && `${unjudged} not judged`
  ]
  const inDoubt = marginal ? ` Of these, ${marginal} ${marginal > 1 ? 'are' : 'is'} marginal.` : ''
  return `${compact(parts).join(', ')}.${inDoubt}`
}

/** What the verdict leaves out, so that a plan's PASS is not taken for the whole datasheet's. */
export function coverageOf({
  run,
  score
}: {
  run: Pick<RunHeader, 'spec' | 'plan'>
  score: Pick<Score, 'results' | 'untestable'>
}): string {
  const others = Object.entries(run.spec.limits).filter(
    ([id, limit]) => isBounded(limit) && !score.results.some((result) => result.id === id)
  )
  const untestable = others.filter(([id]) => score.untestable.some((one) => one.id === id)).length
  const unplanned = others.length - untestable
  const parts = [
    unplanned && `${countOf(unplanned, 'more limit')} outside the ${run.plan.name} plan`,
    untestable && `${countOf(untestable, 'more limit')} that cannot be tested`
  ].filter(Boolean)
  const planned = score.results.some(({ id }) => isBounded(run.spec.limits[id] ?? {}))
  return compact([
    !planned &&
      `No limit of the datasheet was judged: the ${run.plan.name} plan holds none with a minimum or a maximum.`,
    parts.length && `The verdict leaves out ${parts.join(', and ')}.`
  ]).join(' ')
}

/** What qualifies a value, in words. */
export function remarkOn({ standIn, bound, reason }: Result): string {
  const parts = [
    standIn && 'Stand-in: not taken as the method asks.',
    bound && `A bound: the true value is ${bound.replace('-', ' ')} this.`,
    reason
  ]
  return compact(parts).join(' ')
}

/** Empty for a run that reached its end. */
export const stateWord = ({ state }: Pick<RunSummary, 'state'>): string =>
  state === 'finished' ? '' : state.toUpperCase()

/** Leaves out the facts that have no value. */
export const knownFacts = (facts: [string, string | undefined][]): Fact[] =>
  facts.filter((fact): fact is Fact => Boolean(fact[1]))

export const detailFacts = (details: Details): Fact[] =>
  knownFacts(
    Object.entries(DETAIL_TITLES).map(([key, title]) => [title, details[key as keyof Details]])
  )

export function runFacts({ run, station, details }: RunView): Fact[] {
  const time = (iso?: string) => iso && formatTime(iso, { zone: true })
  return [
    ...knownFacts([
      ['Panel and spec', specName(run.spec)],
      ['Serial number', run.serial],
      ['Lot', run.lot],
      ['Plan', run.plan.name],
      ['Started', time(run.startedAt)],
      ['Ended', time(run.finishedAt)],
      ['Operator', run.operator],
      ['Station and bench', `${station}, ${run.bench.name}`],
      ['Bench validated', validationOfRun(run).text],
      ['Decision rule', `${run.decisionRule} acceptance`],
      [
        'After stress',
        run.stress && [run.stress.title, run.stress.conditions].filter(Boolean).join(': ')
      ]
    ]),
    ...detailFacts(details)
  ]
}

export function conditionFacts({ run }: RunView): Fact[] {
  const { ambient, bench, spec, simulation } = run
  const amount = (value: number | undefined, unit: string) =>
    value === undefined ? 'not recorded' : withUnit(formatNumber(value), unit)
  const timing = bench.wire?.timing
  const mode = timing && `${timing.width} × ${timing.height}, ${timing.pixelClockKHz / 1000} MHz`
  return knownFacts([
    ['Temperature', amount(ambient?.temperatureC, '°C')],
    ['Humidity', amount(ambient?.humidityPercent, '% RH')],
    ['Room light', amount(ambient?.illuminanceLx, 'lx')],
    ['Panel', `${spec.width} × ${spec.height}, ${spec.depthBits}-bit, ${linkTitle(spec)}`],
    ['Video signal', [bench.wire?.format, mode].filter(Boolean).join(', ')],
    ['The spec asks for', spec.conditions],
    [
      'Virtual panel',
      simulation && `seed ${simulation.seed}, faults: ${simulation.faults.join(', ') || 'none'}`
    ]
  ])
}
