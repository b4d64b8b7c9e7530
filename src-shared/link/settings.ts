import { z } from 'zod'

type Value = string | number | boolean

/** One thing that a datasheet may say of a link. The schema, the editor and the screens read it. */
export interface Setting<Type extends Value = Value> {
  label: string
  /** Each value with its words. A setting without choices is a number. */
  choices?: [Type, string][]
  schema: z.ZodType<Type>
  /** Screens show it only where a spec has it. */
  hidden?: boolean
}

export type Settings = Record<string, Setting>

/** A setting that is left out is unstated, which is not the same as low or off. */
export type Stated<Of extends Settings> = { [Name in keyof Of]?: z.infer<Of[Name]['schema']> }

export const choice = <const Type extends Value>(
  label: string,
  ...choices: [Type, string][]
): Setting<Type> => ({ label, choices, schema: z.literal(choices.map(([value]) => value)) })

export const amount = (label: string): Setting<number> => ({ label, schema: z.number().positive() })

/** A setting's value in words. */
export function wordsFor({ choices }: Setting, value: unknown): string {
  if (value === undefined) return 'not stated'
  return choices?.find(([each]) => each === value)?.[1] ?? String(value)
}
