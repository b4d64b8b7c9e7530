import { z } from 'zod'
import { takes } from './procedure'

export const preferencesSchema = z.object({
  brightnessPercent: z.number().min(10).max(100).catch(100),
  sound: z.boolean().catch(true),
  /** What each form or picker last held, by a key of its own. */
  remembered: z.record(z.string().max(60), z.string().max(10_000)).catch({})
})
export type Preferences = z.infer<typeof preferencesSchema>

export const appApi = {
  info: takes(z.void()).gives<{
    version: string
    dataDir: string
    logFile: string
    preferences: Preferences
    /** A page that is loaded in mid-run has a run to rejoin. */
    runUnderWay: boolean
  }>(),
  savePreferences: takes(preferencesSchema).gives(),
  /** Says whether a screen holds edits that quitting would lose. */
  setUnsaved: takes(z.object({ unsaved: z.boolean() })).gives(),
  /** Puts a screen's unexpected error in the log file. */
  logError: takes(z.object({ message: z.string().max(10_000) })).gives()
}
