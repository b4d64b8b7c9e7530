import type { LotSummary, Scope } from '@shared/records/history'

export const runRoute = (runId: string): string => `/runs/${encodeURIComponent(runId)}`

export const lotRoute = (
  { lot, model, simulated }: Pick<LotSummary, 'lot' | 'model' | 'simulated'>,
  scope: Scope = 'station'
) => ({
  path: `/lots/${encodeURIComponent(lot)}`,
  query: { model, simulated: String(simulated), scope }
})

/** One value of a route's parameters or query; empty if it is absent. */
export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')
