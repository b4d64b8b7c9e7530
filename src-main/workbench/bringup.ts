import type { bringupApi } from '@shared/api/bringup'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createBringupService(_context: Context) {
  return {} satisfies Handlers<typeof bringupApi>
}
