import type { ReadingValue } from '@shared/runs/reading'
import type { Bench } from '../../benches/bench'
import type { Step } from '../../checks/check'

/** Where a step's reading came from, for the record. */
export function sourceOf(step: Step, value: ReadingValue, bench: Bench): string {
  const { meter, scope } = bench
  if (step.source) return step.source(bench)
  if (step.aim?.sensor === 'meter' && meter) return meter.typed ? 'typed in' : meter.identity.model
  if (value.kind === 'trace') return scope?.identity.model ?? 'capture file'
  return step.aim && scope ? scope.identity.model : 'operator'
}
