import { z } from 'zod'
import { UPLOAD_LIMIT_MB } from './file-payload'
import type { FilePayload } from './file-payload'

/** One call of the API: a schema that every input must meet, and the type of its answer. */
export interface Procedure<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input
  /** Carries the type only. */
  output?: Output
}

export const takes = <Input extends z.ZodType>(input: Input) => ({
  gives: <Output = void>(): Procedure<Input, Output> => ({ input })
})

export type Area = Record<string, Procedure>
type OutputOf<P> = P extends Procedure<z.ZodType, infer Output> ? Output : never

/** The service's side: inputs arrive validated, with their defaults filled in. */
export type Handlers<A extends Area> = {
  [Name in keyof A]: (
    input: z.output<A[Name]['input']>
  ) => OutputOf<A[Name]> | Promise<OutputOf<A[Name]>>
}

/** The screen's side. */
export type Client<A extends Area> = {
  [Name in keyof A]: (input: z.input<A[Name]['input']>) => Promise<OutputOf<A[Name]>>
}

export const fileSchema = z.object({
  name: z.string().min(1).max(260),
  base64: z.string().max(Math.ceil((UPLOAD_LIMIT_MB * 1e6 * 4) / 3) + 4)
}) satisfies z.ZodType<FilePayload>
