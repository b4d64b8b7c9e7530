import { z } from 'zod'
import type { Position } from '../spec/positions'
import { markSchema, traceSchema } from './reading'

/** How far the meter is tilted from the normal: right and up are positive. */
export interface Angle {
  horizontalDeg: number
  verticalDeg: number
}

export interface Field {
  id: string
  label: string
  unit: string
  optional?: boolean
  /** The bounds of what can be typed at all, which catch slips. They are not limits. */
  least?: number
  most?: number
}

/** What a person is asked to do by hand, as data, so that the virtual operator can do it too. */
export type Task =
  | { type: 'aim'; position: Position; angle?: Angle }
  | { type: 'probe'; signals: Record<number, string> }
  | { type: 'mode'; mode: string | undefined }
  | { type: 'pattern'; pattern: string }
  | { type: 'power'; on: boolean }
  | { type: 'dim'; percent: number }

/** What a person is asked to look for on the panel. */
export type Sight = 'picture' | 'appearance' | 'ghost' | 'dots'

export type Prompt = { text: string } & (
  | { kind: 'confirm'; task?: Task }
  | { kind: 'numbers'; fields: Field[] }
  /** The choices are yes and no, except for `dots`, where they are counts. */
  | { kind: 'choice'; sight?: Sight; choices: { id: string; label: string }[] }
  /** `marked` are the defects recorded on other patterns, so that none is counted twice. */
  | { kind: 'marks'; marked: Position[] }
  /** A capture taken elsewhere, with one channel for each signal. */
  | { kind: 'capture'; signals: string[] }
)

export const answerSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('confirm') }),
  z.object({ kind: z.literal('numbers'), values: z.record(z.string(), z.number()) }),
  z.object({ kind: z.literal('choice'), id: z.string() }),
  z.object({ kind: z.literal('marks'), marks: z.array(markSchema).max(200) }),
  z.object({ kind: z.literal('capture'), trace: traceSchema })
])
export type Answer = z.infer<typeof answerSchema>

/** A person at the bench, or the virtual one. */
export interface Operator {
  ask<P extends Prompt>(prompt: P): Promise<Extract<Answer, { kind: P['kind'] }>>
}
