import { z } from 'zod'
import { positionSchema } from '../spec/positions'

/** Expanded uncertainties (k = 2) are optional throughout: absent means unknown, never zero. */
const lightSchema = z.object({
  luminanceCdM2: z.number(),
  x: z.number().optional(),
  y: z.number().optional(),
  /** The light was under the meter's floor, and `luminanceCdM2` is that floor. */
  belowFloor: z.boolean().optional(),
  uncertaintyPercent: z.number().optional(),
  uncertaintyXy: z.number().optional(),
  /** What the meter said about this reading, such as a low battery. */
  warnings: z.array(z.string()).optional()
})
export type Light = z.infer<typeof lightSchema>

export const traceSchema = z.object({
  startS: z.number(),
  intervalS: z.number(),
  timesS: z.array(z.number()).optional(),
  channels: z.array(
    z.object({
      name: z.string(),
      values: z.array(z.number()),
      logic: z.boolean().optional(),
      clipped: z.boolean().optional()
    })
  )
})
/** A waveform as a run keeps it. */
export type Trace = z.infer<typeof traceSchema>

export const markSchema = z.object({
  type: z.enum(['bright', 'dark', 'blemish']),
  position: positionSchema,
  note: z.string().max(500).optional(),
  /** A JPEG or PNG as a data URL. */
  photo: z
    .string()
    .regex(/^data:image\/(jpeg|png);base64,[A-Za-z0-9+/=]+$/)
    .max(4_000_000)
    .optional()
})
export type Mark = z.infer<typeof markSchema>

const readingValueSchema = z.discriminatedUnion('kind', [
  lightSchema.extend({ kind: z.literal('light') }),
  z.object({ kind: z.literal('trace'), trace: traceSchema }),
  z.object({
    kind: z.literal('numbers'),
    values: z.record(z.string(), z.number()),
    uncertainties: z.record(z.string(), z.number()).optional()
  }),
  z.object({ kind: z.literal('table'), rows: z.array(z.record(z.string(), z.number())) }),
  z.object({ kind: z.literal('text'), text: z.string() }),
  z.object({ kind: z.literal('marks'), marks: z.array(markSchema) }),
  /** The operator skipped the step, or the bench cannot do it. */
  z.object({ kind: z.literal('skipped'), reason: z.string() }),
  z.object({ kind: z.literal('error'), reason: z.string() })
])
export type ReadingValue = z.infer<typeof readingValueSchema>

/** One attempt at a step. Every attempt is kept, and the last one counts. */
export const readingSchema = z.object({
  stepId: z.string(),
  title: z.string(),
  takenAt: z.iso.datetime(),
  /** The instrument, "typed in", or the file and row. */
  source: z.string(),
  value: readingValueSchema
})
export type Reading = z.infer<typeof readingSchema>
