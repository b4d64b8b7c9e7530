import { compact } from 'es-toolkit'
import type { ComparedResult, Comparison } from '@shared/records/comparison'
import type { RunSummary } from '@shared/records/history'
import type { Result } from '@shared/runs/result'
import { isExact } from './lot'

export interface Side {
  summary: RunSummary
  results: Result[]
}

function changeOf(reference?: Result, subject?: Result): Partial<ComparedResult> {
  if (!isExact(reference) || !isExact(subject) || reference.unit !== subject.unit) return {}
  const change = subject.value - reference.value
  const changePercent = reference.value ? (100 * change) / Math.abs(reference.value) : undefined
  return { change, changePercent }
}

function cautionsOn(
  reference: RunSummary,
  subject: RunSummary,
  results: ComparedResult[]
): string[] {
  const differing = results.filter(
    ({ reference: a, subject: b }) => a && b && (a.min !== b.min || a.max !== b.max)
  )
  return compact([
    reference.simulated !== subject.simulated && 'One run is SIMULATED and the other is real.',
    reference.model !== subject.model &&
      `The models differ (${reference.model} and ${subject.model}), and so may their methods.`,
    differing.length > 0 && `The limits shown are those of ${subject.id}; the other run's differ.`,
    ...[reference, subject].flatMap(({ id, state, unconfirmedSpec }) => [
      state !== 'finished' && `Run ${id} is ${state}: it did not reach its end.`,
      unconfirmedSpec && `Run ${id} used an unconfirmed, imported spec.`
    ])
  ])
}

export function compare(reference: Side, subject: Side): Comparison {
  const byId = ({ results }: Side) => new Map(results.map((result) => [result.id, result]))
  const [references, subjects] = [byId(reference), byId(subject)]
  const all = [...subject.results, ...reference.results.filter(({ id }) => !subjects.has(id))]
  const results = all.map(({ id, title, unit }) => {
    const sides = { reference: references.get(id), subject: subjects.get(id) }
    return { id, title, unit, ...sides, ...changeOf(sides.reference, sides.subject) }
  })
  return {
    reference: reference.summary,
    subject: subject.summary,
    results,
    cautions: cautionsOn(reference.summary, subject.summary, results)
  }
}
