import type { ImportInspection, ImportPreview, ImportRequest } from '@shared/api/imports'
import type { FilePayload } from '@shared/api/file-payload'
import { coverageOf } from '@shared/records/wording'
import { runSchema } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { ImportError, gatherReadings } from '../../imports/gather'
import type { ImportOptions } from '../../imports/gather'
import { payloadSource } from '../../imports/source'
import type { Source } from '../../imports/source'
import { readCapture } from '../../imports/waveforms/read'
import { toTrace } from '../../imports/waveforms/trace'
import { scoreRun } from '../../runs/score'
import { importedRun } from './imported-run'
import type { RunDetails } from './imported-run'

export type ScoreRequest = ImportOptions & RunDetails

/** The finished run that some files make. Nothing is stored. */
export async function scoreSources(spec: Spec, sources: Source[], request: ScoreRequest) {
  const gathered = await gatherReadings(sources, spec, request)
  const { serial, lot, operator, decisionRule } = request
  const { header, readings } = importedRun(spec, gathered, { serial, lot, operator, decisionRule })
  const score = scoreRun(header, readings)
  const run = { ...header, readings, score, state: 'finished', finishedAt: header.startedAt }
  return { files: gathered.files, score, run: runSchema.parse(run) }
}

export const previewOf = (scored: Awaited<ReturnType<typeof scoreSources>>): ImportPreview => ({
  files: scored.files,
  score: scored.score,
  coverage: coverageOf(scored)
})

type Uploads = { spec: Spec; request: ImportRequest }

const scoreUploads = (_: unknown, { spec, request }: Uploads) =>
  scoreSources(spec, request.files.map(payloadSource), request)

/** What the screens ask for. A host with a screen has it done on another thread. */
export const importJobs = {
  scoreUploads,

  inspectUploads: (_: unknown, uploads: Uploads): Promise<ImportInspection> =>
    scoreUploads(_, uploads).then(previewOf, (error: unknown) => {
      if (error instanceof ImportError) return { files: error.files, problem: error.message }
      throw error
    }),

  traceOfUpload: async (_: unknown, file: FilePayload) =>
    toTrace(await readCapture(payloadSource(file)))
}
