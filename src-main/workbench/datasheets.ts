import { randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { dropRight } from 'es-toolkit'
import type { ImportState, datasheetsApi } from '@shared/api/datasheets'
import { UPLOAD_LIMIT_MB } from '@shared/api/file-payload'
import type { Handlers } from '@shared/api/procedure'
import { InputError, messageOf } from '@shared/errors'
import { importInWorker } from '../datasheets/in-worker'
import type { ImportOptions } from '../datasheets/in-worker'
import { readPdfResource } from '../datasheets/pdf/resources'
import { fileError, readUserFile } from '../support/files'
import { fontPath } from '../support/font-files'
import { bytesOf, payloadOf } from '../support/payload'
import type { Context } from './context'

/** Windows that were closed during an import leave jobs behind, so the oldest give way. */
const MOST_JOBS = 4

interface Job {
  state: ImportState
  abort: AbortController
}

export function createDatasheetsService(context: Context) {
  const jobs = new Map<string, Job>()
  function forget(id: string): void {
    jobs.get(id)?.abort.abort()
    jobs.delete(id)
  }
  context.onClose(() => [...jobs.keys()].forEach(forget))

  const handlers = {
    start({ file, pictures }) {
      dropRight([...jobs.keys()], MOST_JOBS - 1).forEach(forget)
      const job: Job = {
        state: { state: 'reading', page: 0, pages: 0 },
        abort: new AbortController()
      }
      importInWorker(bytesOf(file), file.name, {
        pictures,
        signal: job.abort.signal,
        onProgress: (progress) => (job.state = { ...progress, state: 'reading' })
      }).then(
        (draft) => (job.state = { state: 'done', draft }),
        (error: unknown) => (job.state = { state: 'failed', message: messageOf(error) })
      )
      const id = randomUUID()
      jobs.set(id, job)
      return { job: id }
    },
    progress({ job }) {
      const state = jobs.get(job)?.state
      if (!state) throw new InputError('That import is over. Choose the datasheet again.')
      if (state.state !== 'reading') forget(job)
      return state
    },
    cancel: ({ job }) => forget(job),
    chineseFont: async () => payloadOf('chinese.otf', await readFile(fontPath('zh'))),
    async pdfResource(resource) {
      const bytes = await readPdfResource(resource).catch((error: unknown) => {
        throw fileError('read', resource.name, error)
      })
      return payloadOf(resource.name, bytes)
    }
  } satisfies Handlers<typeof datasheetsApi>

  return {
    ...handlers,
    importFile: async (path: string, options: ImportOptions) =>
      importInWorker(await readUserFile(path, UPLOAD_LIMIT_MB), basename(path), options)
  }
}
