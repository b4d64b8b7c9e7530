import { appApi } from './app'
import { benchesApi } from './benches'
import { bringupApi } from './bringup'
import { datasheetsApi } from './datasheets'
import { generatorApi } from './generator'
import { importsApi } from './imports'
import type { Client, Handlers } from './procedure'
import { recordsApi } from './records'
import { specsApi } from './specs'
import { timingsApi } from './timings'
import { wizardApi } from './wizard'

/** Everything that a screen can ask of the workbench, in either host. */
export const contract = {
  app: appApi,
  benches: benchesApi,
  bringup: bringupApi,
  datasheets: datasheetsApi,
  generator: generatorApi,
  imports: importsApi,
  records: recordsApi,
  specs: specsApi,
  timings: timingsApi,
  wizard: wizardApi
}

type Contract = typeof contract
export type ApiHandlers = { [Name in keyof Contract]: Handlers<Contract[Name]> }
export type Api = { [Name in keyof Contract]: Client<Contract[Name]> }
