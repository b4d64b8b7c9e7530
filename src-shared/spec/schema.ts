import { z } from 'zod'
import { linkSchema } from '../link/schema'
import { DEPTHS } from '../patterns/frame'
import { timingSchema } from '../timing/timing'
import { importedSchema } from './imported'
import { methodSchema } from './method'

export const SPEC_FORMAT_VERSION = 2

const text = z.string().max(2000)
const section = z.string().max(2000)
const name = z.string().min(1).max(120)
const range = {
  min: z.number().optional(),
  typ: z.number().optional(),
  max: z.number().optional()
}

export type { Place } from './imported'

const limitSchema = z.strictObject({
  title: name,
  ...range,
  /** Empty for a plain ratio or a chromaticity. */
  unit: z.string().max(20).default(''),
  method: methodSchema,
  conditions: text.optional(),
  section,
  /** What had to be assumed because the datasheet does not say. Reports list it. */
  assumption: text.optional(),
  /** The same quantity as other parts of the datasheet print it; only lint reads these. */
  elsewhere: z.array(z.strictObject({ ...range, section })).optional()
})
export type Limit = z.infer<typeof limitSchema>

/** A fraction of the active area such as 0.25, or a distance in from an edge: "10mm", "-10mm". */
const coordinate = z.union([z.number().min(0).max(1), z.string().regex(/^-?\d+(\.\d+)?mm$/)])
export type Coordinate = z.infer<typeof coordinate>

export const layoutSchema = z.union([
  z.strictObject({
    points: z
      .array(z.tuple([coordinate, coordinate]))
      .min(1)
      .max(1000),
    assumption: text.optional()
  }),
  /** Cell centres, numbered row by row from the top left. */
  z.strictObject({
    columns: z.number().int().min(1).max(40),
    rows: z.number().int().min(1).max(25),
    assumption: text.optional()
  })
])
export type Layout = z.infer<typeof layoutSchema>

const connectorSchema = z.strictObject({
  name,
  part: text.optional(),
  section: section.optional(),
  pins: z.array(
    z.strictObject({
      pin: z.number().int().min(1),
      /** The datasheet's name for a pin that has no plain number, as `1A`. */
      label: name.optional(),
      signal: name,
      role: z.enum(['power', 'ground', 'link', 'control', 'edid', 'lamp', 'none']),
      rail: name.optional(),
      description: text.optional()
    })
  )
})
export type Connector = z.infer<typeof connectorSchema>

const controlLineSchema = z.strictObject({
  id: name,
  title: name,
  role: z.enum(['reset', 'enable']),
  /** The level that resets, or that enables. */
  active: z.enum(['high', 'low']).optional()
})
export type ControlLine = z.infer<typeof controlLineSchema>

/** A field that is added here is optional and has no default, so that recorded runs do not change. */
export const specSchema = z.strictObject({
  formatVersion: z.literal([1, SPEC_FORMAT_VERSION]),
  model: name,
  maker: name.optional(),
  /** The datasheet's revision, or a customer's variant of its limits. */
  revision: name.optional(),
  width: z.number().int().min(16).max(8192),
  height: z.number().int().min(16).max(8192),
  depthBits: z.literal(DEPTHS),
  activeAreaMm: z.strictObject({ width: z.number().positive(), height: z.number().positive() }),
  normallyWhite: z.boolean().optional(),
  link: linkSchema,
  /** A panel with `none` makes its own light, as an OLED does. */
  backlight: z.enum(['led-driver', 'led-strings', 'ccfl', 'none']),
  warmUpMinutes: z.number().min(0).max(1440),
  /** The conditions that hold for every optical limit. */
  conditions: text.optional(),
  /** The grey of both crosstalk patterns, in the panel's own levels. The default is mid grey. */
  crosstalkLevel: z.number().int().min(0).max(1023).optional(),
  /** Further operating modes, by the suffix that their limits carry, as `3d` in `contrast@3d`. */
  modes: z
    .record(name, z.strictObject({ title: name, timing: name, instruction: text }))
    .default({}),
  layouts: z.record(name, layoutSchema).default({}),
  /** The modes to drive, the usual one first. Their ranges are limits with the `timing` method. */
  timings: z
    .array(
      z.strictObject({
        id: name,
        title: name,
        timing: timingSchema,
        assumption: text.optional(),
        /** The EDID's detailed timing, counted from 1, that the datasheet labels as this mode. */
        edidTiming: z.number().int().min(1).optional()
      })
    )
    .default([]),
  /** In power-up order. A rail's operating range is the limit `supply.<id>.voltage`, with its sign. */
  rails: z
    .array(z.strictObject({ id: name, title: name, role: z.enum(['logic', 'backlight']) }))
    .default([]),
  /** The reset and enable inputs. Intervals name them by their ids, with their electrical edges. */
  controlLines: z.array(controlLineSchema).optional(),
  limits: z.record(name, limitSchema),
  connectors: z.array(connectorSchema).default([]),
  reliability: z
    .array(z.strictObject({ id: name, title: name, conditions: text, section }))
    .default([]),
  /** Requirements that the datasheet states in prose only. */
  notes: z.array(z.strictObject({ text, section })).default([]),
  edid: z
    .string()
    .regex(/^([0-9a-f]{256})+$/, 'must be lower-case hex, in whole blocks of 128 bytes')
    .optional(),
  /** Present on an imported spec. It stays unconfirmed until a person has reviewed it. */
  imported: importedSchema.optional()
})
export type Spec = z.infer<typeof specSchema>
