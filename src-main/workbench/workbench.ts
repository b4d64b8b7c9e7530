import { createContext } from './context'
import type { Context, Host } from './context'
import { createRecordsService } from './records'
import { SERVICES } from './services'

type Services = {
  [Area in keyof typeof SERVICES]: ReturnType<Awaited<ReturnType<(typeof SERVICES)[Area]>>>
}
export type Workbench = Services & { context: Context; close: Context['close'] }

/** Loads every service, as the command line needs, and gives the function that makes a workbench. */
export async function loadWorkbench(): Promise<(dataDir: string, host?: Host) => Workbench> {
  const creators = await Promise.all(
    Object.entries(SERVICES).map(async ([area, load]) => [area, await load()] as const)
  )
  return (dataDir, host = {}) => {
    const context = createContext(dataDir, host)
    const records = createRecordsService(context)
    const services = creators.map(([area, create]) => [area, create(context, records)])
    return { ...(Object.fromEntries(services) as Services), context, close: context.close }
  }
}
