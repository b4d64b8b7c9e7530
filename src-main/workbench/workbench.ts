import type { ApiHandlers } from '@shared/api/contract'
import { BenchLibrary } from '../benches/library'
import { RunStore } from '../runs/store/store'
import { SpecLibrary } from '../specs/library'
import { PlanLibrary } from '../specs/plans'
import { createAppService } from './app'
import { BenchAccess } from './bench-access'
import { createBenchesService } from './benches'
import { createBringupService } from './bringup'
import type { Context, Host } from './context'
import { createDatasheetsService } from './datasheets'
import { createGeneratorService } from './generator'
import { createImportsService } from './imports'
import { createRecordsService } from './records'
import { createSpecsService } from './specs'
import { createWizardService } from './wizard'

/** The one service behind the desktop app, the browser host and the command line. */
export function createWorkbench(dataDir: string, host: Host = {}) {
  const cleanUps: (() => void | Promise<void>)[] = []
  let store: RunStore | undefined
  const benches = new BenchLibrary(dataDir)
  const context: Context = {
    dataDir,
    host,
    specs: new SpecLibrary(dataDir),
    plans: new PlanLibrary(dataDir),
    benches,
    access: new BenchAccess(benches, host.displays),
    store: () => (store ??= new RunStore(dataDir)),
    onClose: (cleanUp) => cleanUps.unshift(cleanUp)
  }
  context.onClose(() => store?.close())
  context.onClose(() => context.access.close())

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

  /** One failure must not keep the panel powered or the store open, so all of them run. */
  async function close(): Promise<void> {
    const failures: unknown[] = []
    for (const cleanUp of cleanUps.splice(0)) {
      try {
        await cleanUp()
      } catch (error) {
        failures.push(error)
      }
    }
    if (failures.length) throw failures[0]
  }

  return { ...services, context, close }
}
export type Workbench = ReturnType<typeof createWorkbench>
