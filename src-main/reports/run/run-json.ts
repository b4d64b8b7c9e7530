import { z } from 'zod'
import { VALIDATION_STATES, validationOfRun } from '@shared/benches/validation'
import { detailsSchema } from '@shared/records/record'
import type { RunView } from '@shared/records/view'
import { SIMULATED_NOTICE } from '@shared/records/wording'
import { readingSchema } from '@shared/runs/reading'
import type { Reading } from '@shared/runs/reading'
import { resultSchema, scoreSchema } from '@shared/runs/result'
import { runSchema } from '@shared/runs/run'
import { REPORT_FORMAT_VERSION } from '../report'
import type { Imprint } from '../report'

const verdict = scoreSchema.shape.verdict

/** docs/report.schema.json is written from this. */
export const runJsonSchema = z
  .object({
    formatVersion: z.literal(REPORT_FORMAT_VERSION),
    id: z.string(),
    verdict: verdict.describe('Never "pass" unless the state is "finished".'),
    simulated: z.boolean(),
    cautions: z.array(z.string()).describe('What must be read together with the verdict.'),
    model: z.string(),
    ...runSchema.omit({ id: true, simulated: true, spec: true, readings: true, score: true }).shape,
    station: z.string(),
    benchValidation: z
      .object({
        state: z.enum(VALIDATION_STATES),
        validatedAt: z.iso.datetime().optional(),
        text: z.string()
      })
      .optional()
      .describe('When the bench was last validated, as it stood when the run began.'),
    issuedAt: z.iso.datetime(),
    lab: z.object({ name: z.string(), address: z.string() }),
    details: detailsSchema,
    ...scoreSchema.omit({ verdict: true }).shape,
    revision: z.number().int().describe('The re-score shown, or 0 for the run as recorded.'),
    revisions: z.array(
      z.object({
        number: z.number().int(),
        createdAt: z.iso.datetime(),
        author: z.string().optional(),
        text: z.string(),
        verdict: verdict.optional()
      })
    ),
    beforeStress: z.object({ id: z.string(), verdict, results: z.array(resultSchema) }).optional(),
    spec: z.looseObject({}).describe('The spec that the results were judged against.'),
    readings: z.array(readingSchema).describe('In the order taken. The last of each stepId counts.')
  })
  .meta({ title: 'Panelbench run report' })

export function runJson(
  view: RunView,
  readings: Reading[],
  { lab, issuedAt }: Imprint
): z.infer<typeof runJsonSchema> {
  const { id, simulated, spec, ...header } = view.run
  const { verdict, ...score } = view.score
  const { station, details, revision, revisions, stressPair } = view
  return {
    formatVersion: REPORT_FORMAT_VERSION,
    id,
    verdict,
    simulated,
    cautions: [...(simulated ? [SIMULATED_NOTICE] : []), ...view.cautions],
    model: spec.model,
    ...header,
    station,
    benchValidation: validationOfRun(view.run),
    issuedAt,
    lab: { name: lab.name, address: lab.address },
    details,
    ...score,
    revision,
    revisions,
    beforeStress: stressPair && {
      id: stressPair.reference.id,
      verdict: stressPair.reference.verdict,
      results: stressPair.results.flatMap(({ reference }) => reference ?? [])
    },
    spec,
    readings
  }
}
