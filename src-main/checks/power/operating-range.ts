import { formatLimits } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { railLimits } from '../../benches/rails'

/** Says so if a rail is outside its operating range by more than a share, where no other limit of it holds. */
export function outsideRange(
  spec: Spec,
  rail: string,
  volts: number,
  slack: number
): string | undefined {
  const [limit = {}] = railLimits(spec, rail, 'voltage')
  const { min = 0, max = Infinity }: { min?: number; max?: number } = limit
  if (volts >= min * (1 - slack) && volts <= max * (1 + slack)) return undefined
  return `${rail.toUpperCase()} reads ${volts.toFixed(1)} V, and its operating range is ${formatLimits(limit) || '≥ 0'} V.`
}
