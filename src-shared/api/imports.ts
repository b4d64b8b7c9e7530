import { z } from 'zod'
import type { FileAccount } from '../imports/account'
import { mappingSchema, savedMappingSchema } from '../imports/mapping'
import type { SavedMapping } from '../imports/mapping'
import type { Trace } from '../runs/reading'
import type { Score } from '../runs/result'
import { decisionRuleSchema } from '../runs/run'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

const label = z.string().trim().max(120)
const panel = z.string().min(1).max(260)

export const BLANK_FORMATS = ['csv', 'xlsx'] as const
export type BlankFormat = (typeof BLANK_FORMATS)[number]
export { POLARITIES } from '../imports/mapping'
export type { Polarity } from '../imports/mapping'

/** Its own mapping holds for every file. */
export const importOptionsSchema = mappingSchema.extend({
  serial: label.optional(),
  lot: label.optional(),
  operator: label.optional(),
  decisionRule: decisionRuleSchema.default('simple'),
  /** Further corrections for each file, in the order of the files. */
  mappings: z.array(mappingSchema).optional()
})

const requestSchema = importOptionsSchema.extend({
  panel,
  files: z.array(fileSchema).min(1).max(100)
})
export type ImportRequest = z.infer<typeof requestSchema>

export interface ImportPreview {
  files: FileAccount[]
  score: Score
  /** What the verdict leaves out of the datasheet; empty if nothing. */
  coverage: string
}

/** A preview, or how far the files were understood and why they make no run. */
export type ImportInspection = ImportPreview | { files: FileAccount[]; problem: string }

export const importsApi = {
  /** A capture file as a trace, for a step that asks for one. */
  capture: takes(z.object({ file: fileSchema })).gives<Trace>(),
  /** A capture's channels, and the power-sequence signals that they could be. */
  channels: takes(z.object({ panel, file: fileSchema })).gives<{
    channels: string[]
    signals: string[]
  }>(),
  /** Scores the files and stores nothing. */
  preview: takes(requestSchema).gives<ImportPreview>(),
  /** The same, but files that cannot be read are an answer and not an error. */
  inspect: takes(requestSchema).gives<ImportInspection>(),
  /** Scores the files and stores them as a finished run. */
  evaluate: takes(requestSchema).gives<{ runId: string }>(),
  mappings: takes(z.void()).gives<SavedMapping[]>(),
  saveMapping: takes(savedMappingSchema).gives<void>(),
  removeMapping: takes(z.object({ name: label })).gives<void>(),
  blankTable: takes(z.object({ panel, format: z.enum(BLANK_FORMATS) })).gives<FilePayload>()
}
