import { layoutPoints } from '@shared/spec/positions'
import { describePoint } from '../light'
import { lightCheck, lightProcedure } from './light-check'
import { luminancesOf } from './luminance'
import { likeRatioPercent, percentOf } from './uncertainty'

export const crosstalk = lightProcedure({
  kind: 'crosstalk',
  patterns: () => ['crosstalk-a', 'crosstalk-b'],
  points: (spec) => layoutPoints(spec, 'crosstalk'),
  measure([plain = [], boxed = []], limit, evidence) {
    const withBox = luminancesOf(boxed)
    const percents = luminancesOf(plain).map((a, index) => {
      const b = withBox[index] ?? NaN
      return (100 * Math.abs(b - a)) / (limit.method.divideBy === 'a' ? a : b)
    })
    const value = Math.max(...percents)
    const worst = layoutPoints(evidence.spec, 'crosstalk')[percents.indexOf(value)]
    return {
      value,
      uncertainty: percentOf(100 + value, likeRatioPercent([...plain, ...boxed], evidence)),
      reason: worst && `The worst point is at ${describePoint(worst)}.`
    }
  }
})

export const crosstalkCheck = lightCheck('crosstalk', 'Crosstalk', [crosstalk])
