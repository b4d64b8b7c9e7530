import type { benchesApi } from '@shared/api/benches'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createBenchesService(_context: Context) {
  return {} satisfies Handlers<typeof benchesApi>
}
