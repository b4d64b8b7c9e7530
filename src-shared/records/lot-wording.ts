import { uniq } from 'es-toolkit'
import {
  NONE,
  countOf,
  formatLimits,
  formatNumber,
  formatTime,
  formatValue,
  withUnit
} from '../format'
import type { Lot, ResultStatistics } from './lot'
import type { Fact } from './wording'

/** A yield short of all is never printed as 100 %. */
export const formatYield = (percent: number): string =>
  `${percent < 100 ? Math.min(99.9, Math.round(percent * 10) / 10) : 100} %`

/** Rounded down, so that 1.329 is not read as having reached 1.33. */
export const formatIndex = (index: number | undefined): string =>
  index === undefined ? NONE : (Math.floor(index * 100 + 1e-9) / 100).toFixed(2)

export const lotTallyOf = ({ panels, passed, failed, incomplete }: Lot): string =>
  `${countOf(panels.length, 'panel')}: ${passed} passed, ${failed} failed, ${incomplete} incomplete.`

export const CAPABILITY_METHOD =
  'Cpk and Ppk are the distance from the mean to the nearer limit, in units of 3σ: under 1, expect failures. Cpk and the control limits (mean ± 3σ) take σ from the mean moving range over 1.128, in the order tested. Ppk takes the sample standard deviation. Both assume a normal distribution. Bounds and stand-ins are left out.'

/** What was tested, how, when and where. */
export function lotFacts(lot: Lot): Fact[] {
  const days = [lot.firstStartedAt, lot.lastStartedAt].map((time) => formatTime(time).slice(0, 10))
  return [
    ['Lot', lot.lot],
    ['Panel', lot.model],
    ['Plan', lot.plans.join('; ')],
    ['Decision rule', lot.decisionRules.map((rule) => `${rule} acceptance`).join('; ') || NONE],
    ['Tested', uniq(days).join(' to ')],
    ['Stations', lot.stations.join(', ')],
    ['Bench validated', lot.benchesValidated.join(' / ')]
  ]
}

/** One result's statistics, as the screen, the report and the command line all print them. */
export function formatStatistics({ min, max, unit, distribution }: ResultStatistics) {
  const { mean, sigma = NaN, least, most, cpk, ppk } = distribution
  const formatted = (value: number) => formatValue({ value, min, max })
  return {
    limits: formatLimits({ min, max }),
    mean: withUnit(formatted(mean), unit),
    sigma: formatNumber(sigma, 3),
    least: formatted(least),
    most: formatted(most),
    cpk: formatIndex(cpk),
    ppk: formatIndex(ppk)
  }
}
