import type { generatorApi } from '@shared/api/generator'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createGeneratorService(_context: Context) {
  return {} satisfies Handlers<typeof generatorApi>
}
