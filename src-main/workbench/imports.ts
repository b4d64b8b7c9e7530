import type { importsApi } from '@shared/api/imports'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createImportsService(_context: Context) {
  return {} satisfies Handlers<typeof importsApi>
}
