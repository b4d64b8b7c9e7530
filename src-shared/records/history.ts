import { z } from 'zod'
import type { Result, RunVerdict } from '../runs/result'
import type { DecisionRule, Run } from '../runs/run'

/** The serial number of a run whose imported readings name none. */
export const NO_SERIAL = 'unknown'

/** One line of the history. */
export interface RunSummary {
  id: string
  serial: string
  verdict: RunVerdict
  state: Run['state']
  simulated: boolean
  model: string
  lot?: string
  operator?: string
  plan: string
  station: string
  startedAt: string
  /** The titles of the results that failed. */
  failures: string[]
  /** The title of the reliability stress that came before the run. */
  stress?: string
  unconfirmedSpec?: boolean
  /** The first stores kept neither this nor the deviations in a summary. */
  decisionRule?: DecisionRule
  deviations?: string[]
  /** When its bench was last validated, in words. Absent if it never was. */
  benchValidated?: string
}

/** As much of a result as a lot's statistics need. */
export type LotResult = Pick<
  Result,
  'id' | 'title' | 'unit' | 'value' | 'verdict' | 'min' | 'max' | 'bound' | 'standIn'
> & {
  /** Differs where two limits are measured otherwise. The first stores did not keep it. */
  methodKey?: string
}
export type LotRun = RunSummary & { results: LotResult[] }

export interface LotSummary {
  lot: string
  model: string
  simulated: boolean
  panels: number
  runs: number
  lastStartedAt: string
}

const text = z.string().trim().max(200).optional()

/** `shared` reads the database that all stations publish to. */
export const scopeSchema = z.enum(['station', 'shared']).default('station')
export type Scope = z.infer<typeof scopeSchema>

export const historyQuerySchema = z.object({
  /** Words that must each be part of the id, serial, model, lot, operator, plan or station. */
  search: text,
  serial: text,
  lot: text,
  model: text,
  station: text,
  verdict: z.enum(['pass', 'fail', 'incomplete']).optional(),
  state: z.enum(['open', 'finished', 'cancelled']).optional(),
  simulated: z.boolean().optional(),
  since: z.iso.datetime().optional(),
  /** Exclusive. */
  until: z.iso.datetime().optional(),
  /** The id of the last run on the page before. */
  after: z.string().optional(),
  limit: z.number().int().min(1).default(50)
})
export type HistoryQuery = z.infer<typeof historyQuerySchema>

/** The local midnight that begins a day such as 2026-03-09, or one some days later. */
export function startOfDay(day: string, daysLater = 0): string {
  const midnight = new Date(`${day}T00:00`)
  midnight.setDate(midnight.getDate() + daysLater)
  return midnight.toISOString()
}
