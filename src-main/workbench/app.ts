import type { appApi } from '@shared/api/app'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createAppService(_context: Context) {
  return {} satisfies Handlers<typeof appApi>
}
