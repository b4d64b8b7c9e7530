import type { Reply } from '@shared/api/bridge'
import { contract } from '@shared/api/contract'
import type { Area } from '@shared/api/procedure'
import { InputError, stackOf } from '@shared/errors'
import { writeLog } from '../support/log'
import type { Context } from '../workbench/context'
import { servicesOnDemand } from '../workbench/services'
import { describeFailure } from './failure'

/** Answers the call `area.method` with a `Reply` as JSON. It never rejects. */
export type Dispatch = (name: string, inputJson: string) => Promise<string>

type Service = Record<string, (input: unknown) => unknown>

/** Only what the contract lists can be called, whatever other methods a service has. */
const PROCEDURES = new Map(
  Object.entries<Area>(contract).flatMap(([area, procedures]) =>
    Object.entries(procedures).map(([method, { input }]) => [
      `${area}.${method}`,
      { area: area as keyof typeof contract, method, input }
    ])
  )
)

function parseInput(text: string): unknown {
  try {
    return text === '' ? undefined : JSON.parse(text)
  } catch {
    throw new InputError('The request is not JSON.')
  }
}

/** Does the work and gives its `Reply` as JSON. A failure is logged, and never thrown. */
export async function replyTo(dataDir: string, name: string, work: () => unknown): Promise<string> {
  try {
    return JSON.stringify({ ok: true, value: await work() } satisfies Reply)
  } catch (error) {
    const failure = describeFailure(error)
    const detail = failure.kind === 'internal' ? stackOf(error) : failure.message
    writeLog(dataDir, failure.kind === 'input' ? 'info' : 'error', `${name}: ${detail}`)
    return JSON.stringify({ ok: false, ...failure } satisfies Reply)
  }
}

/** The one way from a screen into the workbench, over HTTP and over Electron's IPC alike. */
export function createDispatch(context: Context): Dispatch {
  const services = servicesOnDemand(context)
  return (name, inputJson) =>
    replyTo(context.dataDir, name, async () => {
      const procedure = PROCEDURES.get(name)
      if (!procedure) throw new InputError(`The API has no call named ${name}.`)
      const input = procedure.input.parse(parseInput(inputJson))
      const service = (await services[procedure.area]()) as unknown as Service
      const handler = service[procedure.method]
      if (!handler) throw new Error(`The workbench does not implement ${name}.`)
      return handler.call(service, input)
    })
}
