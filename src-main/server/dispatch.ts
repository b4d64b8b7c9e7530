import { z } from 'zod'
import type { FailureKind, Reply } from '@shared/api/bridge'
import { contract } from '@shared/api/contract'
import type { Area } from '@shared/api/procedure'
import { BenchError, InputError, messageOf } from '@shared/errors'
import { writeLog } from '../support/log'
import type { Workbench } from '../workbench/workbench'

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

function parseJson(text: string): unknown {
  try {
    return text === '' ? undefined : JSON.parse(text)
  } catch {
    throw new InputError('The request is not JSON.')
  }
}

const describeIssue = ({ path, message }: z.core.$ZodIssue): string =>
  // A message that ends as a sentence was written for the user, and names its own field.
  message.endsWith('.') || !path.length ? message : `${path.join('.')}: ${message}`

function describeFailure(error: unknown): { kind: FailureKind; message: string } {
  if (error instanceof z.ZodError)
    return { kind: 'input', message: error.issues.slice(0, 5).map(describeIssue).join('\n') }
  const message = messageOf(error)
  if (error instanceof InputError) return { kind: 'input', message }
  return { kind: error instanceof BenchError ? 'bench' : 'internal', message }
}

/** Does the work and gives its `Reply` as JSON. A failure is logged, and never thrown. */
export async function replyTo(dataDir: string, name: string, work: () => unknown): Promise<string> {
  try {
    return JSON.stringify({ ok: true, value: await work() } satisfies Reply)
  } catch (error) {
    const failure = describeFailure(error)
    const stack = failure.kind === 'internal' && error instanceof Error ? error.stack : undefined
    writeLog(
      dataDir,
      failure.kind === 'input' ? 'info' : 'error',
      `${name}: ${stack ?? failure.message}`
    )
    return JSON.stringify({ ok: false, ...failure } satisfies Reply)
  }
}

/** The one way from a screen into the workbench, over HTTP and over Electron's IPC alike. */
export const dispatch = (workbench: Workbench, name: string, inputJson: string): Promise<string> =>
  replyTo(workbench.context.dataDir, name, () => {
    const procedure = PROCEDURES.get(name)
    if (!procedure) throw new InputError(`The API has no call named ${name}.`)
    const service = workbench[procedure.area] as unknown as Service
    const input = procedure.input.parse(parseJson(inputJson))
    const handler = service[procedure.method]
    if (!handler) throw new Error(`The workbench does not implement ${name}.`)
    return handler.call(service, input)
  })
