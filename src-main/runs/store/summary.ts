import { validationOfRun } from '@shared/benches/validation'
import type { LotResult, RunSummary } from '@shared/records/history'
import { verdictOf } from '@shared/records/record'
import type { Run } from '@shared/runs/run'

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

export const lotResultsOf = (run: Pick<Run, 'score'>): LotResult[] =>
  (run.score?.results ?? []).map(({ id, title, unit, value, verdict, ...rest }) => {
    const { min, max, bound, standIn } = rest
    return { id, title, unit, value, verdict, min, max, bound, standIn }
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
