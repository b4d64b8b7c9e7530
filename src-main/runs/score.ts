import type { Figure } from '@shared/charts/figure'
import type { Reading } from '@shared/runs/reading'
import type { Result, Score } from '@shared/runs/result'
import type { RunHeader } from '@shared/runs/run'
import { describeMethod } from '@shared/spec/describe'
import { modeOf } from '@shared/spec/limits'
import type { MethodKind } from '@shared/spec/method'
import type { Limit, Spec } from '@shared/spec/schema'
import type { Check, Evidence } from '../checks/check'
import type { Outcome } from '../checks/outcome'
import { Readings } from '../checks/readings'
import { assumptionsOf, deviationsOf } from './remarks'
import { checksOf } from './schedule'
import { judge, runVerdict } from './verdict'

/** The methods whose results depend on the right codes reaching the panel. */
const LIGHT_METHODS: MethodKind[] = [
  'luminance',
  'uniformity',
  'neighbor',
  'contrast',
  'chromaticity',
  'gamut',
  'crosstalk',
  'response',
  'viewing',
  'half-luminance'
]

const evidenceOf = (run: RunHeader, readings: Reading[]): Evidence => ({
  run,
  spec: run.spec,
  readings: new Readings(readings)
})

export const limitsAnsweredBy = (check: Check, spec: Spec): [string, Limit][] =>
  Object.entries(spec.limits).filter(
    ([id, { method }]) =>
      check.methods.includes(method.kind) &&
      (!check.modes || (check.modes === 'usual') === (modeOf(spec, id) === undefined))
  )

function untestableReason({ method }: Limit): string | undefined {
  if (method.kind === 'untestable') return method.reason
  if (method.kind !== 'rating') return undefined
  return 'An absolute rating: reaching it could damage the panel, so it is never applied.'
}

export function untestableLimits(spec: Spec, planned: Check[]): Score['untestable'] {
  return planned
    .flatMap((check) => limitsAnsweredBy(check, spec))
    .flatMap(([id, limit]) => {
      const reason = untestableReason(limit)
      return reason ? [{ id, title: limit.title, reason }] : []
    })
}

/** The check's outcomes, with one added for each of its limits that it said nothing about. */
function outcomesOf(check: Check, evidence: Evidence): Outcome[] {
  const answered = new Map(limitsAnsweredBy(check, evidence.spec))
  // A spec may give a limit of another method the id of a result that this check defines itself.
  const isTaken = (id: string) => Object.hasOwn(evidence.spec.limits, id) && !answered.has(id)
  const outcomes = check
    .results(evidence)
    .map((outcome) => (isTaken(outcome.id) ? { ...outcome, id: `${outcome.id}.own` } : outcome))
  const silent = [...answered].filter(
    ([id, limit]) => !untestableReason(limit) && !outcomes.some((outcome) => outcome.id === id)
  )
  const reason = 'No reading was taken for this limit.'
  return [...outcomes, ...silent.map(([id]) => ({ id, verdict: 'not-measured' as const, reason }))]
}

function toResult(outcome: Outcome, check: Check, run: RunHeader, spoiled?: string): Result {
  const { id, own } = outcome
  const limit = Object.hasOwn(run.spec.limits, id) ? run.spec.limits[id] : undefined
  const { title = id, unit = '', min, typ, max } = limit ?? own ?? {}
  const common = {
    id,
    title,
    check: check.id,
    unit,
    min,
    typ,
    max,
    method: limit ? describeMethod(limit.method) : own?.method,
    conditions: limit?.conditions,
    section: limit?.section
  }
  if ('verdict' in outcome)
    return { ...common, value: null, verdict: outcome.verdict, reason: outcome.reason }
  if (spoiled && limit && LIGHT_METHODS.includes(limit.method.kind))
    return { ...common, value: null, verdict: 'error', reason: spoiled }
  const { value, uncertainty, bound, standIn, reason } = outcome
  return {
    ...common,
    value: Number.isFinite(value) ? value : null,
    uncertainty: Number.isFinite(uncertainty) ? uncertainty : undefined,
    bound,
    standIn,
    reason,
    ...judge(outcome, { min, max }, run.decisionRule)
  }
}

/** Judges a run from its record alone, so any run can be scored again. */
export function scoreRun(run: RunHeader, readings: Reading[]): Score {
  const evidence = evidenceOf(run, readings)
  const planned = checksOf(run.plan)
  const spoiled = planned.map((check) => check.spoilsLight?.(evidence)).find(Boolean)
  const results = planned.flatMap((check) =>
    outcomesOf(check, evidence).map((outcome) => toResult(outcome, check, run, spoiled))
  )
  return {
    verdict: runVerdict(results, run.spec.limits),
    results,
    deviations: deviationsOf(evidence, planned),
    assumptions: assumptionsOf(run, results),
    untestable: untestableLimits(run.spec, planned)
  }
}

/** A run that was cut short is never a pass, even if every limit had been met by then. */
export function scoreCancelled(run: RunHeader, readings: Reading[]): Score {
  const score = scoreRun(run, readings)
  return { ...score, verdict: score.verdict === 'fail' ? 'fail' : 'incomplete' }
}

export function figuresOf(run: RunHeader, readings: Reading[]): Figure[] {
  const evidence = evidenceOf(run, readings)
  return checksOf(run.plan).flatMap((check) => check.figures?.(evidence) ?? [])
}
