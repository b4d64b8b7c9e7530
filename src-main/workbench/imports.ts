import type { ImportRequest, importsApi } from '@shared/api/imports'
import type { Handlers } from '@shared/api/procedure'
import type { Run } from '@shared/runs/run'
import { MappingLibrary } from '../imports/mappings'
import { payloadSource } from '../imports/source'
import { readCapture } from '../imports/waveforms/read'
import { sequenceSignals } from '../imports/waveforms/readings'
import { safeFileName } from '../support/files'
import { payloadOf } from '../support/payload'
import type { Context } from './context'
import { blankTable } from './imports/blank-table'
import { previewOf } from './imports/score-files'
import type { createRecordsService } from './records'

type Records = Pick<ReturnType<typeof createRecordsService>, 'work'>

export function createImportsService(context: Context, { work }: Records) {
  /** In one commit, so that a run is stored whole or not at all. */
  function keep(run: Run): Run {
    const store = context.store()
    store.addRecord({ run, station: store.station, revisions: [] })
    return run
  }

  const library = new MappingLibrary(context.dataDir)
  const withSpec = async (request: ImportRequest) => ({
    spec: await context.specs.get(request.panel),
    request
  })
  const score = async (request: ImportRequest) => work('scoreUploads', await withSpec(request))

  const handlers = {
    capture: ({ file }) => work('traceOfUpload', file),
    async channels({ panel, file }) {
      const { channels } = await readCapture(payloadSource(file))
      return {
        channels: channels.filter(({ record }) => !record).map(({ name }) => name),
        signals: sequenceSignals(await context.specs.get(panel))
      }
    },
    preview: async (request) => previewOf(await score(request)),
    inspect: async (request) => work('inspectUploads', await withSpec(request)),
    mappings: () => library.list(),
    saveMapping: (saved) => library.save(saved),
    removeMapping: ({ name }) => library.remove(name),
    evaluate: async (request) => ({ runId: keep((await score(request)).run).id }),
    async blankTable({ panel, format }) {
      const spec = await context.specs.get(panel)
      return payloadOf(
        `${safeFileName(spec.model)}-readings.${format}`,
        await blankTable(spec, format)
      )
    }
  } satisfies Handlers<typeof importsApi>
  return { ...handlers, keep, library }
}
