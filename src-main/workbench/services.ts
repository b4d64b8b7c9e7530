import { mapValues, once } from 'es-toolkit'
import type { ApiHandlers } from '@shared/api/contract'
import { createAppService } from './app'
import type { Context } from './context'
import { createRecordsService } from './records'

type Area = keyof ApiHandlers
type CreateService<Service> = (
  context: Context,
  records: ReturnType<typeof createRecordsService>
) => Service

/** How to load each area's service. Only the two that Home needs load before it is painted. */
export const SERVICES = {
  app: async () => createAppService,
  records: async () => (_: Context, records: ReturnType<typeof createRecordsService>) => records,
  benches: async () => (await import('./benches')).createBenchesService,
  bringup: async () => (await import('./bringup')).createBringupService,
  datasheets: async () => (await import('./datasheets')).createDatasheetsService,
  generator: async () => (await import('./generator')).createGeneratorService,
  imports: async () => (await import('./imports')).createImportsService,
  specs: async () => (await import('./specs')).createSpecsService,
  timings: async () => (await import('./timings')).createTimingsService,
  wizard: async () => (await import('./wizard')).createWizardService
} satisfies { [A in Area]: () => Promise<CreateService<ApiHandlers[A]>> }

export type ServicesOnDemand = { [A in Area]: () => Promise<ApiHandlers[A]> }

/** The services for a host with screens: each loads when a screen first asks for it. */
export function servicesOnDemand(context: Context): ServicesOnDemand {
  const records = createRecordsService(context)
  records.startBackground()
  return mapValues(SERVICES, (load) =>
    once(async () => (await load())(context, records))
  ) as ServicesOnDemand
}
