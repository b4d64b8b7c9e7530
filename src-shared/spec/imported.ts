import { z } from 'zod'

const text = z.string().max(2000)
const name = z.string().min(1).max(120)
const count = z.number().int().min(0)

/** Where an imported value stands in its file. The box is in fractions of the page, from top left. */
const placeSchema = z.strictObject({
  page: z.number().int().min(1).optional(),
  line: z.number().int().min(1).optional(),
  box: z.tuple([z.number(), z.number(), z.number(), z.number()]).optional(),
  /** Its text comes from character recognition. */
  fromPicture: z.boolean().optional()
})
export type Place = z.infer<typeof placeSchema>

/** What a wrong answer can do, worst first: damage the panel, change a verdict, or neither. */
export const HARMS = ['damage', 'verdict', 'other'] as const
export type Harm = (typeof HARMS)[number]

/** One answer to a review item. */
const candidateSchema = z.strictObject({
  label: text,
  place: placeSchema.optional(),
  /** The fields of the spec that this answer sets. One with no `value` is removed. */
  changes: z.array(
    z.strictObject({
      path: z.array(z.union([z.string(), z.number()])).min(1),
      value: z.unknown().optional()
    })
  )
})
export type ReviewCandidate = z.infer<typeof candidateSchema>

/** One decision for a person. */
const reviewItemSchema = z.strictObject({
  id: name,
  message: text,
  harm: z.enum(HARMS).optional(),
  place: placeSchema.optional(),
  /** The first is the one that the spec holds. */
  candidates: z.array(candidateSchema).optional(),
  /** It is never confirmed together with other items, even if nothing speaks against it. */
  needsOwnTick: z.boolean().optional()
})
export type ReviewItem = z.infer<typeof reviewItemSchema>

/** A row of a table of limits that did not become a limit. */
const leftOutRowSchema = z.strictObject({
  name: text,
  /** As printed, with the unit. */
  values: text,
  reason: text,
  place: placeSchema
})
export type LeftOutRow = z.infer<typeof leftOutRowSchema>

export const importedSchema = z.strictObject({
  file: text,
  confirmed: z.boolean(),
  /** The most harmful first. */
  review: z.array(reviewItemSchema),
  /** By result id, or by field name such as `width`. */
  places: z.record(name, placeSchema),
  /** The rows in the datasheet's tables of limits: `found` is `taken` and `leftOut` together. */
  rows: z.strictObject({ found: count, taken: count, leftOut: count }).optional(),
  leftOut: z.array(leftOutRowSchema).optional()
})
export type ImportRecord = z.infer<typeof importedSchema>
