import type { ImportPreview, ImportRequest, importsApi } from '@shared/api/imports'
import type { Handlers } from '@shared/api/procedure'
import type { Run } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { gatherReadings } from '../imports/gather'
import type { ImportOptions } from '../imports/gather'
import { payloadSource } from '../imports/source'
import type { Source } from '../imports/source'
import { readCapture } from '../imports/waveforms/read'
import { sequenceSignals } from '../imports/waveforms/readings'
import { toTrace } from '../imports/waveforms/trace'
import { scoreRun } from '../runs/score'
import { safeFileName } from '../support/files'
import type { Context } from './context'
import { blankTable } from './imports/blank-table'
import { importedRun } from './imports/imported-run'
import type { RunDetails } from './imports/imported-run'

type Request = ImportOptions & RunDetails

async function score(spec: Spec, sources: Source[], request: Request) {
  const gathered = await gatherReadings(sources, spec, request)
  const { serial, lot, operator, decisionRule } = request
  const { header, readings } = importedRun(spec, gathered, { serial, lot, operator, decisionRule })
  return { files: gathered.files, header, readings, score: scoreRun(header, readings) }
}

export function createImportsService(context: Context) {
  /** Nothing is stored unless every file can be read. */
  async function evaluateSources(spec: Spec, sources: Source[], request: Request): Promise<Run> {
    const scored = await score(spec, sources, request)
    const { id, startedAt } = scored.header
    const store = context.store()
    store.createRun(scored.header)
    for (const reading of scored.readings) store.addReading(id, reading)
    store.finishRun(id, { state: 'finished', finishedAt: startedAt, score: scored.score })
    return store.getRun(id)
  }

  const inputsOf = async (request: ImportRequest) =>
    [await context.specs.get(request.panel), request.files.map(payloadSource), request] as const

  const handlers = {
    capture: async ({ file }) => toTrace(await readCapture(payloadSource(file))),
    async channels({ panel, file }) {
      const { channels } = await readCapture(payloadSource(file))
      return {
        channels: channels.filter(({ record }) => !record).map(({ name }) => name),
        signals: sequenceSignals(await context.specs.get(panel))
      }
    },
    async preview(request): Promise<ImportPreview> {
      const scored = await score(...(await inputsOf(request)))
      return { files: scored.files, score: scored.score }
    },
    evaluate: async (request) => ({
      runId: (await evaluateSources(...(await inputsOf(request)))).id
    }),
    async blankTable({ panel, format }) {
      const spec = await context.specs.get(panel)
      return {
        name: `${safeFileName(spec.model)}-readings.${format}`,
        base64: (await blankTable(spec, format)).toString('base64')
      }
    }
  } satisfies Handlers<typeof importsApi>
  return { ...handlers, evaluateSources }
}
