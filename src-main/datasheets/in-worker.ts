import { Worker } from 'node:worker_threads'
import type { Draft, ImportProgress, ImportState } from '@shared/api/datasheets'
import { InputError } from '@shared/errors'
import { entryPath } from '../support/paths'

/** A page or a line of a picture takes about a second, so a reader that is silent for this long is stuck. */
const SILENCE_LIMIT_MS = 120_000
const MEMORY_LIMIT_MB = 2048

export interface ImportJob {
  bytes: Uint8Array
  fileName: string
  pictures: boolean
}

export interface ImportOptions {
  /** False leaves scanned pages and pasted tables unread. */
  pictures?: boolean
  onProgress?(progress: ImportProgress): void
  signal?: AbortSignal
}

/** Reads a datasheet on a thread of its own, so that no file can freeze or crash the app. */
export function importInWorker(
  bytes: Uint8Array,
  fileName: string,
  { pictures = true, onProgress, signal }: ImportOptions = {}
): Promise<Draft> {
  const worker = new Worker(entryPath('datasheet'), {
    workerData: { bytes, fileName, pictures } satisfies ImportJob,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
    // pdf.js prints warnings, which must not reach the JSON of a command.
    stdout: true
  })
  worker.stdout.resume()
  return new Promise<Draft>((resolve, reject) => {
    const refuse = (message: string) => reject(new InputError(message))
    const giveUp = (cause: string) =>
      refuse(`${fileName} could not be read: ${cause} Print it to a new PDF, and import that.`)
    const cancel = () => refuse('The import was cancelled.')
    const watchdog = setTimeout(() => giveUp('one page takes too long.'), SILENCE_LIMIT_MS)
    signal?.addEventListener('abort', cancel)
    if (signal?.aborted) cancel()
    worker.on('message', (message: ImportState) => {
      watchdog.refresh()
      if (message.state === 'reading') onProgress?.(message)
      else if (message.state === 'done') resolve(message.draft)
      else refuse(message.message)
    })
    worker.on('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? giveUp('it needs too much memory.')
        : reject(error)
    )
    worker.on('exit', () => {
      clearTimeout(watchdog)
      signal?.removeEventListener('abort', cancel)
      giveUp('the reader stopped before the end.')
    })
  }).finally(() => worker.terminate())
}
