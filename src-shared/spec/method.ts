import { z } from 'zod'

const text = z.string().min(1).max(2000)
const name = z.string().min(1).max(60)

/** Points of a layout, numbered from 1. With no `points` it means all; with no `at`, the centre. */
const sitesSchema = z.strictObject({
  layout: z.coerce.string().min(1),
  points: z.array(z.number().int().min(1)).min(1).optional()
})
export type Sites = z.infer<typeof sitesSchema>
const at = sitesSchema.optional()

/** One end of a power-sequence interval. */
const edgeSchema = z.strictObject({
  /** A rail's or a control line's id, or video, backlight (its enable), pwm or hpd. */
  signal: name,
  /** A rail rises when it comes on, even if it is negative. */
  direction: z.enum(['rising', 'falling']),
  percent: z.number().min(1).max(99).default(50),
  /** The edge belongs to the following power-up, as in an off time. */
  nextCycle: z.boolean().optional()
})
export type Edge = z.infer<typeof edgeSchema>

const method = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), ...shape })

export const methodSchema = z.discriminatedUnion('kind', [
  method('luminance', { at }),
  method('uniformity', {
    layout: z.coerce.string(),
    /** Lmax / Lmin; 100 Lmin / Lmax; 100 (Lmax - Lmin) / Lmax. */
    formula: z.enum(['max/min', 'min/max', 'spread'])
  }),
  method('neighbor', { layout: z.coerce.string() }),
  method('contrast', { at }),
  method('chromaticity', {
    pattern: z.enum(['white', 'red', 'green', 'blue']),
    axis: z.enum(['x', 'y']),
    at
  }),
  method('gamut', { space: z.enum(['xy', 'uv']), at }),
  method('crosstalk', { divideBy: z.enum(['a', 'b']).default('a') }),
  method('response', { edge: z.enum(['white-to-black', 'black-to-white', 'sum', 'gray-mean']) }),
  method('viewing', {
    direction: z.enum(['left', 'right', 'up', 'down']),
    contrast: z.number().positive().default(10)
  }),
  method('half-luminance', {
    axis: z.enum(['horizontal', 'vertical']),
    /** The angle from one side to the other, or from the normal to the narrower side. */
    span: z.enum(['full', 'side']).default('side')
  }),
  method('supply', {
    rail: name,
    quantity: z.enum(['voltage', 'current', 'power', 'inrush', 'ripple']),
    /** The pattern that the limit is stated on, and the one for its typical value if different. */
    pattern: name.optional(),
    typPattern: name.optional(),
    /** For inrush: the rail's rise from 10 to 90 % that the limit is stated at. The default is 0.5. */
    riseMs: z.number().positive().optional()
  }),
  method('pwm', { quantity: z.enum(['frequency', 'duty']) }),
  method('lamp', { quantity: z.enum(['current', 'frequency', 'asymmetry', 'distortion']) }),
  method('interval', { from: edgeSchema, to: edgeSchema }),
  method('timing', {
    /** The id of an entry in `timings`. */
    timing: name,
    quantity: z.enum([
      'clock',
      'refresh',
      'h.total',
      'h.blank',
      'h.front',
      'h.sync',
      'h.back',
      'v.total',
      'v.blank',
      'v.front',
      'v.sync',
      'v.back'
    ])
  }),
  /** The result counts the inspections at which a ghost was seen, so its limit is `max: 0`. */
  method('sticking', {
    agingHours: z.number().positive(),
    agingPattern: name,
    inspections: z
      .array(z.strictObject({ afterMinutes: z.number().min(0), pattern: name, question: text }))
      .min(1)
  }),
  /** A count of marks on the defect map. */
  method('defects', { type: z.enum(['bright', 'dark', 'cluster', 'blemish']) }),
  /** Measured with a tool outside the bench, such as a calliper or a differential probe. */
  method('typed', { instruction: text }),
  /** An absolute maximum: never applied on purpose, but no bench setting may exceed it. */
  method('rating', { rail: name.optional() }),
  method('untestable', { reason: text })
])
export type Method = z.infer<typeof methodSchema>
export type MethodKind = Method['kind']
export type MethodOf<Kind extends MethodKind> = Extract<Method, { kind: Kind }>
