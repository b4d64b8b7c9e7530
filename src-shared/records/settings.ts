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

export interface BackupFile {
  name: string
  path: string
  sizeBytes: number
  writtenAt: string
}

export interface RestoreOutcome {
  added: number
  updated: number
  unchanged: number
  /** The ids under which this store holds a different run, which was kept. */
  conflicts: string[]
  /** The specs, plans, benches and settings that were missing and are back. */
  files: string[]
  /** Where a damaged store was moved to. */
  setAside?: string
}
