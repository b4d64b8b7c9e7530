import { formatSigned, formatValue, withUnit } from '../format'
import type { Result } from '../runs/result'
import type { RunSummary } from './history'

export interface ComparedResult {
  id: string
  title: string
  unit: string
  reference?: Result
  subject?: Result
  /** The subject's value less the reference's, where both are exact and in one unit. */
  change?: number
  changePercent?: number
}

/** A run beside another: an earlier one, the one before a stress, or the golden unit. */
export interface Comparison {
  reference: RunSummary
  subject: RunSummary
  results: ComparedResult[]
  cautions: string[]
}

/** For a table with no room for remarks: a stand-in says so beside its value. */
export const formatCompared = (result: Result): string =>
  withUnit(formatValue(result), result.unit) + (result.standIn ? ' (stand-in)' : '')

/** A change too small to show in the four digits of a value is none. */
export const formatChange = ({
  change,
  changePercent = 100
}: Pick<ComparedResult, 'change' | 'changePercent'>): string =>
  formatSigned(Math.abs(changePercent) < 0.005 ? 0 : change)

export function formatPercentChange(percent: number | undefined): string {
  if (percent === undefined) return ''
  const rounded = Number(percent.toFixed(1))
  return `${rounded > 0 ? '+' : ''}${rounded.toFixed(1)} %`
}
