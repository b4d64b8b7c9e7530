import type { ImportRequest } from '@shared/api/imports'
import type { FilePayload } from '@shared/api/file-payload'
import { runSchema } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { gatherReadings } from '../../imports/gather'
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

/** What the screens ask for. A host with a screen has it done on another thread. */
export const importJobs = {
  scoreUploads: (_: unknown, { spec, request }: { spec: Spec; request: ImportRequest }) =>
    scoreSources(spec, request.files.map(payloadSource), request),

  traceOfUpload: async (_: unknown, file: FilePayload) =>
    toTrace(await readCapture(payloadSource(file)))
}
