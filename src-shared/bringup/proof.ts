import { z } from 'zod'
import { MAPPINGS } from '../link/lvds/slots'
import { timingSchema } from '../timing/timing'
import type { Timing } from '../timing/timing'
import { sameTiming } from '../timing/ranges'

/** Format 2 adds the 30-bit mappings, and the settings of other links. */
export const PROOF_FORMAT_VERSION = 2

/** What an operator has seen of one panel model on one bench. */
export const proofSchema = z.strictObject({
  formatVersion: z.literal([1, PROOF_FORMAT_VERSION]),
  model: z.string(),
  bench: z.string(),
  simulated: z.boolean(),
  /** The latest look at each timing that was put on the wire, oldest first. */
  trials: z.array(
    z.strictObject({
      timing: timingSchema,
      holds: z.boolean(),
      corner: z.boolean(),
      seenAt: z.iso.datetime()
    })
  ),
  /** Present once every proving pattern has looked as sent. */
  link: z
    .strictObject({
      mapping: z.enum(MAPPINGS),
      /** What the operator said that the source was set for, by the names in a spec. */
      settings: z.record(z.string(), z.string()).optional(),
      seenAt: z.iso.datetime()
    })
    .optional()
})
export type Proof = z.infer<typeof proofSchema>

/** A panel may need its sync one way up, so a proof holds for one polarity only. */
export const sameOnWire = (a: Timing, b: Timing): boolean =>
  sameTiming(a, b) && a.hSyncPositive === b.hSyncPositive && a.vSyncPositive === b.vSyncPositive

export const trialOf = (proof: Proof | undefined, timing: Timing) =>
  proof?.trials.find((trial) => sameOnWire(trial.timing, timing))

/** The mode that was last chosen and held. A corner of the sweep is not a choice. */
export const provenTiming = (proof: Proof | undefined): Timing | undefined =>
  proof?.trials.filter(({ holds, corner }) => holds && !corner).at(-1)?.timing
