import { once } from 'es-toolkit'
import type { ApiHandlers } from '@shared/api/contract'
import { createAppService } from './app'
import type { Context } from './context'
import { createRecordsService } from './records'

export type ServicesOnDemand = {
  [Area in keyof ApiHandlers]: () => ApiHandlers[Area] | Promise<ApiHandlers[Area]>
}

/** The services for a host with screens. Only the two that Home needs load before it is painted. */
export function servicesOnDemand(context: Context): ServicesOnDemand {
  const app = createAppService(context)
  const records = createRecordsService(context)
  records.startBackground()
  return {
    app: () => app,
    records: () => records,
    benches: once(async () => (await import('./benches')).createBenchesService(context)),
    bringup: once(async () => (await import('./bringup')).createBringupService(context)),
    datasheets: once(async () => (await import('./datasheets')).createDatasheetsService(context)),
    generator: once(async () => (await import('./generator')).createGeneratorService(context)),
    imports: once(async () => (await import('./imports')).createImportsService(context, records)),
    specs: once(async () => (await import('./specs')).createSpecsService(context)),
    wizard: once(async () => (await import('./wizard')).createWizardService(context))
  }
}
