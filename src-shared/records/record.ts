import { z } from 'zod'
import { scoreSchema } from '../runs/result'
import type { RunVerdict } from '../runs/result'
import { decisionRuleSchema, runSchema } from '../runs/run'
import type { Run } from '../runs/run'
import { specSchema } from '../spec/schema'

const stamp = { id: z.uuid(), createdAt: z.iso.datetime(), author: z.string().optional() }

const detail = z.string().trim().max(300).optional()

/** What a report says of the job, beyond what the bench knows. */
export const detailsSchema = z.object({
  customer: detail,
  placeOfTest: detail,
  receivedOn: detail,
  condition: detail,
  sampling: detail,
  reviewer: detail
})
export type Details = z.infer<typeof detailsSchema>

export const DETAIL_TITLES: Record<keyof Details, string> = {
  customer: 'Customer',
  placeOfTest: 'Place of test',
  receivedOn: 'Received on',
  condition: 'Condition on receipt',
  sampling: 'Sampling plan',
  reviewer: 'Reviewer'
}

/** What is added to a run after it has ended. The run itself never changes. */
const revisionSchema = z.discriminatedUnion('kind', [
  z.object({ ...stamp, kind: z.literal('note'), text: z.string() }),
  z.object({ ...stamp, kind: z.literal('details'), details: detailsSchema }),
  z.object({
    ...stamp,
    kind: z.literal('rescore'),
    spec: specSchema,
    decisionRule: decisionRuleSchema,
    score: scoreSchema
  })
])
export type Revision = z.infer<typeof revisionSchema>

/** A run with all that belongs to it. Revisions are numbered from 1 in this order. */
export const recordSchema = z.object({
  run: runSchema,
  station: z.string(),
  revisions: z.array(revisionSchema)
})
export type RunRecord = z.infer<typeof recordSchema>

/** A run that did not reach its end can fail a panel, but never pass one. */
export function verdictOf({ state, score }: Pick<Run, 'state' | 'score'>): RunVerdict {
  const verdict = score?.verdict ?? 'incomplete'
  return verdict === 'pass' && state !== 'finished' ? 'incomplete' : verdict
}
