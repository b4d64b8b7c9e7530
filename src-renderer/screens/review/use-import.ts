import { onUnmounted, ref } from 'vue'
import type { Draft, ImportProgress } from '@shared/api/datasheets'
import type { FilePayload } from '@shared/api/procedure'
import { api } from '@renderer/api'

const POLL_MS = 150

/** Runs one import at a time, with its progress. */
export function useImport() {
  const progress = ref<ImportProgress & { fileName: string }>()
  let current: { job?: string } | undefined

  function cancel(): void {
    // The workbench drops a job that nobody asks about, so a failure here loses nothing.
    if (current?.job) api.datasheets.cancel({ job: current.job }).catch(() => undefined)
    current = undefined
    progress.value = undefined
  }

  /** Gives the draft, or undefined if the import was cancelled. */
  async function read(file: FilePayload): Promise<Draft | undefined> {
    cancel()
    const mine: { job?: string } = (current = {})
    progress.value = { fileName: file.name, page: 0, pages: 0 }
    try {
      const { job } = await api.datasheets.start({ file })
      for (
        mine.job = job;
        current === mine;
        await new Promise((wake) => setTimeout(wake, POLL_MS))
      ) {
        const state = await api.datasheets.progress({ job })
        if (current !== mine) break
        if (state.state === 'failed') throw new Error(state.message)
        if (state.state === 'done') return state.draft
        progress.value = { ...state, fileName: file.name }
      }
      return undefined
    } catch (error) {
      if (current === mine) throw error
      return undefined
    } finally {
      if (current === mine) cancel()
    }
  }

  onUnmounted(cancel)
  return { progress, read, cancel }
}
