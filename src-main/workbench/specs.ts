import type { specsApi } from '@shared/api/specs'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createSpecsService(_context: Context) {
  return {} satisfies Handlers<typeof specsApi>
}
