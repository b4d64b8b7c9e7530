import { availableParallelism } from 'node:os'
import { parentPort, workerData } from 'node:worker_threads'
import type { ImportState } from '@shared/api/datasheets'
import { InputError, messageOf } from '@shared/errors'
import { importDatasheet } from './import-datasheet'
import type { ImportJob } from './in-worker'

/** Each holds its own copy of the recogniser, of about 150 MB. */
const MOST_THREADS = 4

const { bytes, fileName, pictures } = workerData as ImportJob
const threads = pictures ? Math.min(MOST_THREADS, availableParallelism()) : undefined
const report = (state: ImportState) => parentPort?.postMessage(state)

importDatasheet(
  bytes,
  fileName,
  (progress) => report({ state: 'reading', ...progress }),
  threads
).then(
  (draft) => report({ state: 'done', draft }),
  (error: unknown) => {
    const cause = messageOf(error)
    const message = error instanceof InputError ? cause : `${fileName} could not be read: ${cause}`
    report({ state: 'failed', message })
  }
)
