import { z } from 'zod'
import type { Trace } from '../runs/reading'
import type { Score } from '../runs/result'
import { decisionRuleSchema } from '../runs/run'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

const label = z.string().trim().max(120)
const panel = z.string().min(1).max(260)

export const BLANK_FORMATS = ['csv', 'xlsx'] as const
export type BlankFormat = (typeof BLANK_FORMATS)[number]
export const POLARITIES = ['normal', 'inverted'] as const
export type Polarity = (typeof POLARITIES)[number]

export const importOptionsSchema = z.object({
  serial: label.optional(),
  lot: label.optional(),
  operator: label.optional(),
  decisionRule: decisionRuleSchema.default('simple'),
  /** The photodiode's channel in a capture, and whether its output rises with light. */
  channel: label.optional(),
  polarity: z.enum(POLARITIES).optional(),
  /** For a power sequence: the channel of each signal. */
  signals: z.record(label, label).optional(),
  /** For a capture with no time base. */
  intervalS: z.number().positive().optional()
})

const requestSchema = importOptionsSchema.extend({
  panel,
  files: z.array(fileSchema).min(1).max(100)
})
export type ImportRequest = z.infer<typeof requestSchema>

export interface ImportPreview {
  files: { name: string; summary: string }[]
  score: Score
  /** What the verdict leaves out of the datasheet; empty if nothing. */
  coverage: string
}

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
  /** Scores the files and stores them as a finished run. */
  evaluate: takes(requestSchema).gives<{ runId: string }>(),
  blankTable: takes(z.object({ panel, format: z.enum(BLANK_FORMATS) })).gives<FilePayload>()
}
