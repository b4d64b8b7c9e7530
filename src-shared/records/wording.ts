import { countOf, formatNumber, formatSigned, formatTime, withUnit } from '../format'
import type { Result } from '../runs/result'
import type { DecisionRule } from '../runs/run'
import { isBounded } from '../spec/limits'
import type { Spec } from '../spec/schema'
import type { RunSummary } from './history'
import type { Lot } from './lot'
import { DETAIL_TITLES } from './record'
import type { Details } from './record'
import type { RestoreOutcome } from './settings'
import type { ComparedResult, RunView } from './view'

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

/** An error, or a limit without a verdict: either keeps a run from passing. */
export const isUnjudged = (result: Pick<Result, 'verdict' | 'min' | 'max'>): boolean =>
  result.verdict === 'error' || (result.verdict === 'not-measured' && isBounded(result))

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
  const close = marginal ? ` Of these, ${marginal} ${marginal > 1 ? 'are' : 'is'} marginal.` : ''
  return `${parts.filter(Boolean).join(', ')}.${close}`
}

/** What the verdict leaves out, so that a plan's PASS is not taken for the whole datasheet's. */
export function coverageOf({ run, score }: Pick<RunView, 'run' | 'score'>): string {
  const others = Object.entries(run.spec.limits).filter(
    ([id, limit]) => isBounded(limit) && !score.results.some((result) => result.id === id)
  )
  const untestable = others.filter(([id]) => score.untestable.some((one) => one.id === id)).length
  const unplanned = others.length - untestable
  const parts = [
    unplanned && `${countOf(unplanned, 'more limit')} outside the ${run.plan.name} plan`,
    untestable && `${countOf(untestable, 'more limit')} that cannot be tested`
  ].filter(Boolean)
  return parts.length ? `The verdict leaves out ${parts.join(', and ')}.` : ''
}

/** What qualifies a value, in words. */
export function remarkOn({ standIn, bound, reason }: Result): string {
  const parts = [
    standIn && 'Stand-in: not taken as the method asks.',
    bound && `A bound: the true value is ${bound.replace('-', ' ')} this.`,
    reason
  ]
  return parts.filter(Boolean).join(' ')
}

export const stateWord = ({ state }: Pick<RunSummary, 'state'>): string =>
  state === 'finished' ? '' : state.toUpperCase()

export const known = (facts: [string, string | undefined][]): Fact[] =>
  facts.filter((fact): fact is Fact => Boolean(fact[1]))

export const detailFacts = (details: Details): Fact[] =>
  known(Object.entries(DETAIL_TITLES).map(([key, title]) => [title, details[key as keyof Details]]))

export function runFacts({ run, station, details }: RunView): Fact[] {
  const time = (iso?: string) => iso && formatTime(iso, { zone: true })
  return [
    ...known([
      ['Panel and spec', specName(run.spec)],
      ['Serial number', run.serial],
      ['Lot', run.lot],
      ['Plan', run.plan.name],
      ['Started', time(run.startedAt)],
      ['Ended', time(run.finishedAt)],
      ['Operator', run.operator],
      ['Station and bench', `${station}, ${run.bench.name}`],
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
  return known([
    ['Temperature', amount(ambient?.temperatureC, '°C')],
    ['Humidity', amount(ambient?.humidityPercent, '% RH')],
    ['Room light', amount(ambient?.illuminanceLx, 'lx')],
    ['Video signal', [bench.wire?.format, mode].filter(Boolean).join(', ')],
    ['The spec asks for', spec.conditions],
    [
      'Virtual panel',
      simulation && `seed ${simulation.seed}, faults: ${simulation.faults.join(', ') || 'none'}`
    ]
  ])
}

/** A yield short of all is never printed as 100 %. */
export const formatYield = (percent: number): string =>
  `${percent < 100 ? Math.min(99.9, Math.round(percent * 10) / 10) : 100} %`

/** Rounded down, so that 1.329 is not read as having reached 1.33. */
export const formatIndex = (index: number | undefined): string =>
  index === undefined ? '–' : (Math.floor(index * 100 + 1e-9) / 100).toFixed(2)

export const lotTallyOf = ({ panels, passed, failed, incomplete }: Lot): string =>
  `${countOf(panels.length, 'panel')}: ${passed} passed, ${failed} failed, ${incomplete} incomplete.`

export const CAPABILITY_METHOD =
  'Cpk and Ppk are the distance from the mean to the nearer limit, in units of 3σ: under 1, expect failures. Cpk and the control limits (mean ± 3σ) take σ from the mean moving range over 1.128, in the order tested. Ppk takes the sample standard deviation. Both assume a normal distribution. Bounds and stand-ins are left out.'

/** A change too small to show in the four digits of a value is none. */
export const formatChange = ({
  change,
  changePercent = 100
}: Pick<ComparedResult, 'change' | 'changePercent'>): string =>
  formatSigned(Math.abs(changePercent) < 0.005 ? 0 : change)

export function formatPercentChange(percent: number | undefined): string {
  if (percent === undefined) return ''
  const rounded = Number(percent.toFixed(1))
  return `${rounded > 0 ? '+' : ''}${rounded.toFixed(1)} %`
}

export const IMPORT_OUTCOMES = {
  added: 'imported',
  updated: 'already here; its new revisions were added',
  unchanged: 'already here'
}

export function restoreLines(outcome: RestoreOutcome): string[] {
  const { added, updated, unchanged, conflicts, files, setAside } = outcome
  return [
    `${countOf(added, 'run')} restored, ${updated} brought up to date, ${unchanged} already here.`,
    files.length > 0 && `Files restored: ${files.join(', ')}.`,
    conflicts.length > 0 &&
      `Kept as they are here, though the backup's differ: ${conflicts.join(', ')}.`,
    setAside && `The damaged store was kept as ${setAside}.`
  ].filter((text) => typeof text === 'string')
}
