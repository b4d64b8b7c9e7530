import { createHash } from 'node:crypto'
import { validationOfRun } from '@shared/benches/validation'
import { midLevel } from '@shared/patterns/kind'
import type { LotResult, RunSummary } from '@shared/records/history'
import { verdictOf } from '@shared/records/record'
import type { Run } from '@shared/runs/run'
import { layoutPoints } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'

export function summarize(run: Omit<Run, 'readings'>, station: string): RunSummary {
  return {
    id: run.id,
    serial: run.serial,
    verdict: verdictOf(run),
    state: run.state,
    simulated: run.simulated,
    model: run.spec.model,
    lot: run.lot || undefined,
    operator: run.operator || undefined,
    plan: run.plan.name,
    station,
    startedAt: run.startedAt,
    failures: (run.score?.results ?? [])
      .filter((result) => result.verdict === 'fail')
      .map((result) => result.title),
    stress: run.stress?.title,
    unconfirmedSpec: run.spec.imported?.confirmed === false || undefined,
    decisionRule: run.decisionRule,
    benchValidated: run.bench.setup?.validation && validationOfRun(run).text,
    deviations: run.score?.deviations
  }
}

/** A digest of a limit's method, with the points and the grey that it refers to. */
function methodKeyOf(spec: Spec, id: string): string | undefined {
  const method = Object.hasOwn(spec.limits, id) ? spec.limits[id]?.method : undefined
  if (!method) return undefined
  const sites = 'at' in method ? method.at : 'layout' in method ? method : undefined
  const points = layoutPoints(spec, sites?.layout ?? '')
  const level = method.kind === 'crosstalk' && (spec.crosstalkLevel ?? midLevel(spec))
  const text = JSON.stringify([method, points, level])
  return createHash('sha256').update(text).digest('hex').slice(0, 8)
}

export const lotResultsOf = (run: Pick<Run, 'score' | 'spec'>): LotResult[] =>
  (run.score?.results ?? []).map(({ id, title, unit, value, verdict, ...rest }) => {
    const { min, max, bound, standIn } = rest
    return {
      id,
      title,
      unit,
      value,
      verdict,
      min,
      max,
      bound,
      standIn,
      methodKey: methodKeyOf(run.spec, id)
    }
  })

/** Names are the same whatever their case, spacing or width, as scanners and IMEs differ in those. */
export const keyOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()

export const keysOf = (summary: RunSummary) => ({
  serial: keyOf(summary.serial),
  lot: keyOf(summary.lot ?? '') || undefined,
  model: keyOf(summary.model),
  station: keyOf(summary.station)
})
