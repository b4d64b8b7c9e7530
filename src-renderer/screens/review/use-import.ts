import { delay } from 'es-toolkit'
import { onUnmounted, ref } from 'vue'
import type { Draft, ImportProgress } from '@shared/api/datasheets'
import type { FilePayload } from '@shared/api/file-payload'
import { api } from '@renderer/api'

const POLL_MS = 150

interface Attempt {
  job?: string
  skipsPictures?: boolean
}

/** The workbench drops old jobs by itself, so a failure here loses nothing. */
function endJob({ job }: Attempt): void {
  if (job) api.datasheets.cancel({ job }).catch(() => undefined)
}

/** What the progress bar shows: the pages of text, and then the far slower pictures. */
export function barOf({ page, pages, picturesDone }: ImportProgress) {
  if (picturesDone !== undefined)
    return {
      fraction: picturesDone,
      detail: `pictures on page ${page}; a scan takes a minute or two`
    }
  return pages ? { fraction: page / pages, detail: `page ${page} of ${pages}` } : { detail: '' }
}

/** Runs one import at a time, with its progress. */
export function useImport() {
  const progress = ref<ImportProgress & { fileName: string }>()
  let current: Attempt | undefined

  function cancel(): void {
    if (current) endJob(current)
    current = undefined
    progress.value = undefined
  }

  async function follow(mine: Attempt, file: FilePayload): Promise<Draft | undefined> {
    const pictures = !mine.skipsPictures
    const { job } = await api.datasheets.start({ file, pictures })
    mine.job = job
    while (current === mine) {
      const state = await api.datasheets.progress({ job })
      if (current !== mine) break
      if (state.state === 'failed') throw new Error(state.message)
      if (state.state === 'done') return state.draft
      if (pictures && mine.skipsPictures) {
        endJob(mine)
        return follow(mine, file)
      }
      progress.value = { ...state, fileName: file.name }
      await delay(POLL_MS)
    }
    // It may have been cancelled while its file was still being sent, before it had a job.
    endJob(mine)
    return undefined
  }

  /** Gives the draft, or undefined if the import was cancelled. */
  async function read(file: FilePayload): Promise<Draft | undefined> {
    cancel()
    const mine: Attempt = {}
    current = mine
    progress.value = { fileName: file.name, page: 0, pages: 0 }
    try {
      return await follow(mine, file)
    } catch (error) {
      if (current === mine) throw error
      return undefined
    } finally {
      if (current === mine) cancel()
    }
  }

  /** Starts the import again, for its text alone. */
  function skipPictures(): void {
    if (current) current.skipsPictures = true
  }

  onUnmounted(cancel)
  return { progress, read, cancel, skipPictures }
}
