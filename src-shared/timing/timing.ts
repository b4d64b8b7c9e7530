import { z } from 'zod'

const count = z.number().int().min(0).max(65_535)

/** A video mode as it goes on the wire: always the whole line, never one LVDS channel's share. */
export const timingSchema = z.strictObject({
  width: count.min(1),
  height: count.min(1),
  pixelClockKHz: z.number().positive().max(10_000_000),
  hFront: count,
  hSync: count,
  hBack: count,
  vFront: count,
  vSync: count,
  vBack: count,
  hSyncPositive: z.boolean().default(false),
  vSyncPositive: z.boolean().default(false)
})
export type Timing = z.infer<typeof timingSchema>

export const hTotal = (timing: Timing): number =>
  timing.width + timing.hFront + timing.hSync + timing.hBack

export const vTotal = (timing: Timing): number =>
  timing.height + timing.vFront + timing.vSync + timing.vBack

export const refreshHz = (timing: Timing): number =>
  (timing.pixelClockKHz * 1000) / (hTotal(timing) * vTotal(timing))
