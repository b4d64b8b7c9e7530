import { isUnjudged } from '@shared/runs/result'
import type { Result, RunVerdict } from '@shared/runs/result'
import type { DecisionRule } from '@shared/runs/run'
import { isBounded } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { marginOf } from '../analysis/margin'
import type { Bounds } from '../analysis/margin'
import type { Measured } from '../checks/outcome'

type Judgement = Pick<Result, 'verdict' | 'margin' | 'marginal' | 'reason'>

/** A bound decides only when every value beyond it would get the same verdict. */
function boundDecides({ value, bound }: Measured, limit: Bounds): boolean {
  const [near, far] = bound === 'at-least' ? [limit.min, limit.max] : [limit.max, limit.min]
  const sign = bound === 'at-least' ? 1 : -1
  if (far !== undefined) return sign * (value - far) > 0
  return near === undefined || sign * (value - near) >= 0
}

export function judge(measured: Measured, limit: Bounds, rule: DecisionRule): Judgement {
  const { value, uncertainty, bound } = measured
  const because = (text: string) => [text, measured.reason].filter(Boolean).join(' ')
  if (!Number.isFinite(value))
    return { verdict: 'error', reason: because('The readings give no finite value.') }
  if (!isBounded(limit)) return { verdict: 'info' }
  if (measured.standIn) return { verdict: 'not-measured' }
  if (bound && !boundDecides(measured, limit))
    return {
      verdict: 'not-measured',
      reason: because('The value is only a bound, which does not settle the limit.')
    }

  const margin = marginOf(value, limit)
  // An exact count on its limit is not in doubt.
  const marginal =
    uncertainty === undefined ? undefined : uncertainty > 0 && Math.abs(margin) <= uncertainty
  if (margin < 0) return { verdict: 'fail', margin, marginal }
  if (rule === 'simple') return { verdict: 'pass', margin, marginal }
  if (uncertainty === undefined)
    return {
      verdict: 'not-measured',
      margin,
      reason: because('Guarded acceptance needs an uncertainty, and this one is unknown.')
    }
  if (margin >= uncertainty) return { verdict: 'pass', margin, marginal }
  const reason = because('It is inside the limit, but within the guard band.')
  return { verdict: 'fail', margin, marginal, reason }
}

/** A pass needs every limit judged, no error anywhere, and at least one of the spec's own limits met. */
export function runVerdict(results: Result[], limits: Spec['limits']): RunVerdict {
  if (results.some(({ verdict }) => verdict === 'fail')) return 'fail'
  const anyMet = results.some(({ id, verdict }) => verdict === 'pass' && Object.hasOwn(limits, id))
  return anyMet && !results.some(isUnjudged) ? 'pass' : 'incomplete'
}
