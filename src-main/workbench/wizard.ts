import type { Handlers } from '@shared/api/procedure'
import type { wizardApi } from '@shared/api/wizard'
import type { Context } from './context'

export function createWizardService(_context: Context) {
  return {} as Handlers<typeof wizardApi>
}
