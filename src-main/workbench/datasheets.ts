import type { datasheetsApi } from '@shared/api/datasheets'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createDatasheetsService(_context: Context) {
  return {} satisfies Handlers<typeof datasheetsApi>
}
