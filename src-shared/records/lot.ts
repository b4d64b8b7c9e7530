import { z } from 'zod'
import type { RunVerdict } from '../runs/result'
import type { DecisionRule } from '../runs/run'
import { scopeSchema } from './history'

/** Statistics never mix models, or real runs with simulated ones. Left out, the real ones count. */
export const lotQuerySchema = z.object({
  lot: z.string().trim().min(1, 'Name the lot.').max(200),
  model: z.string().max(200).optional(),
  simulated: z.boolean().optional(),
  scope: scopeSchema
})
export type LotQuery = z.infer<typeof lotQuerySchema>

/** A serial number, however often it was tested. */
export interface LotPanel {
  serial: string
  verdict: RunVerdict
  /** Its latest run. */
  runId: string
  startedAt: string
  runs: number
  failures: string[]
  /** Of all its runs, since a result of an earlier one may still count. */
  deviations: string[]
}

export interface Distribution {
  mean: number
  least: number
  most: number
  /** The sample standard deviation. It and the figures below need two values. */
  sigma?: number
  /** From the mean moving range, in the order tested. */
  cpk?: number
  /** From `sigma`. */
  ppk?: number
  control?: { lower: number; upper: number; beyond: number }
  histogram: { start: number; binWidth: number; counts: number[] }
}

export interface ResultStatistics {
  id: string
  title: string
  unit: string
  min?: number
  max?: number
  /** One for each of the lot's panels, in order; null where it has no exact value. */
  values: (number | null)[]
  count: number
  failed: number
  distribution: Distribution
}

export interface Lot {
  lot: string
  model: string
  simulated: boolean
  stations: string[]
  /** When the runs' benches were last validated, in words. */
  benchesValidated: string[]
  /** The names of the plans that were run. */
  plans: string[]
  decisionRules: DecisionRule[]
  firstStartedAt: string
  lastStartedAt: string
  /** In the order first tested. */
  panels: LotPanel[]
  passed: number
  failed: number
  incomplete: number
  /** Of all the panels, the incomplete ones included. */
  yieldPercent: number
  firstPassYieldPercent: number
  /** Most frequent first. A panel counts under each result that it failed. */
  causes: { id: string; title: string; panels: number }[]
  results: ResultStatistics[]
  /** What was left out, and what else a reader must know. */
  cautions: string[]
}
