import type { ApiHandlers } from '@shared/api/contract'
import { createAppService } from './app'
import { createBenchesService } from './benches'
import { createBringupService } from './bringup'
import { createContext } from './context'
import type { Host } from './context'
import { createDatasheetsService } from './datasheets'
import { createGeneratorService } from './generator'
import { createImportsService } from './imports'
import { createRecordsService } from './records'
import { createSpecsService } from './specs'
import { createWizardService } from './wizard'

/** Every service at once, as the command line uses them. Screens get theirs from `on-demand.ts`. */
export function createWorkbench(dataDir: string, host: Host = {}) {
  const context = createContext(dataDir, host)
  const records = createRecordsService(context)
  const services = {
    app: createAppService(context),
    benches: createBenchesService(context),
    bringup: createBringupService(context),
    datasheets: createDatasheetsService(context),
    generator: createGeneratorService(context),
    imports: createImportsService(context, records),
    records,
    specs: createSpecsService(context),
    wizard: createWizardService(context)
  } satisfies ApiHandlers
  return { ...services, context, close: context.close }
}
export type Workbench = ReturnType<typeof createWorkbench>
