import type { Figure, PlotFigure } from '@shared/charts/figure'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { rangeOf } from '../../analysis/signal'
import type { Evidence, Step } from '../check'
import { typedValue } from '../guided/typed'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import { measureInrush, takeInrush } from './inrush'
import { tracePlot } from './probing'
import { measureRipple, takeRipple } from './ripple'

type SupplyLimit = LimitOf<'supply'>

const transientLimits = (spec: Spec): SupplyLimit[] =>
  limitsOf(spec, 'supply').filter(({ method }) => ['inrush', 'ripple'].includes(method.quantity))

const stepIdOf = (limit: SupplyLimit) => `supply/${limit.id}`

export const transientSteps = (spec: Spec): Step[] =>
  transientLimits(spec).map((limit) => ({
    id: stepIdOf(limit),
    title: limit.title,
    phase: 'power',
    mode: limit.mode,
    pattern: limit.method.pattern ?? 'black',
    limitId: limit.id,
    estimateMs: 40_000,
    take: (context) =>
      (limit.method.quantity === 'inrush' ? takeInrush : takeRipple)(context, limit)
  }))

function measure(evidence: Evidence, limit: SupplyLimit): Measured | Unmeasured {
  const trace = evidence.readings.value(stepIdOf(limit), 'trace')?.trace
  if (!trace) return typedValue(evidence, stepIdOf(limit), limit)
  return (limit.method.quantity === 'inrush' ? measureInrush : measureRipple)(
    evidence,
    limit,
    trace
  )
}

export const transientResults = (evidence: Evidence): Outcome[] =>
  transientLimits(evidence.spec).map((limit) => ({ id: limit.id, ...measure(evidence, limit) }))

function limitRules({ max, unit, method }: SupplyLimit, values: number[]): PlotFigure['rules'] {
  if (max === undefined) return []
  const { min: least, max: most } = rangeOf(values)
  const label = `max ${max} ${unit}`
  if (method.quantity === 'inrush') return [{ axis: 'y', at: most < -least ? -max : max, label }]
  const middle = (least + most) / 2
  return [
    { axis: 'y', at: middle + max / 2, label: `${label} peak to peak` },
    { axis: 'y', at: middle - max / 2, label: '' }
  ]
}

export const transientFigures = ({ spec, readings }: Evidence): Figure[] =>
  transientLimits(spec).flatMap((limit) => {
    const trace = readings.value(stepIdOf(limit), 'trace')?.trace
    const channel = trace?.channels.at(-1)
    if (!trace || !channel) return []
    return [tracePlot({ ...limit, rules: limitRules(limit, channel.values) }, trace, channel)]
  })
