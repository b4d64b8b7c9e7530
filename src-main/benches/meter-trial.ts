import { mean, sampleStandardDeviation } from 'simple-statistics'
import { describeLight } from '@shared/api/devices'
import { formatNumber } from '@shared/format'
import type { Light } from '@shared/runs/reading'

/** A few readings of one light in words. The spread has the coverage of the bench's stated figures. */
export function describeTrial(lights: Light[], repeatabilityPercent?: number): string {
  if (lights.length < 2 || lights.some(({ belowFloor }) => belowFloor))
    return `${lights.map(describeLight).join('; ')}.`
  const values = lights.map(({ luminanceCdM2 }) => luminanceCdM2)
  const percent = (200 * sampleStandardDeviation(values)) / mean(values)
  const verdict =
    repeatabilityPercent === undefined
      ? 'The bench states no repeatability.'
      : `That is ${percent <= repeatabilityPercent ? 'within' : 'OUTSIDE'} the stated ±${repeatabilityPercent} %.`
  return `${values.length} readings: mean ${formatNumber(mean(values), 5)} cd/m², spread ±${formatNumber(percent, 2)} % (two standard deviations). ${verdict}`
}
