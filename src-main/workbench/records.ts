import type { recordsApi } from '@shared/api/records'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createRecordsService(_context: Context) {
  return {} satisfies Handlers<typeof recordsApi>
}
