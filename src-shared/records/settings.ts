import { z } from 'zod'

export const LOGO_LIMIT_MB = 1

/** What a report's letterhead carries. */
export const labSchema = z.object({
  name: z.string().trim().max(120).default(''),
  address: z.string().trim().max(400).default(''),
  logo: z
    .string()
    .regex(/^data:image\/(jpeg|png);base64,[A-Za-z0-9+/=]+$/, 'The logo must be a PNG or a JPEG.')
    .max(LOGO_LIMIT_MB * 1.4e6, `The logo must be under ${LOGO_LIMIT_MB} MB.`)
    .optional(),
  paper: z.enum(['A4', 'Letter']).default('A4')
})
export type Lab = z.infer<typeof labSchema>

export const stationNameSchema = z.string().trim().min(1, 'Give the station a name.').max(60)

export interface PublishStatus {
  /** The shared database without its password; absent if none is set. */
  database?: string
  /** Runs in the outbox. */
  waiting: number
  /** Runs that cannot be published as they are. They do not hold up the others. */
  refused: { runId: string; reason: string }[]
  /** Why the last attempt failed. */
  problem?: string
}
