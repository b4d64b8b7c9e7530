import { delay } from 'es-toolkit'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { messageOf } from '@shared/errors'
import type { RunProgress } from '@shared/runs/progress'
import { api } from './api'
import { play } from './sound'
import type { Tune } from './sound'

const RETRY_MS = 2000

const isUnderWay = (run?: RunProgress): boolean =>
  run?.state === 'running' || run?.state === 'paused'

function tuneFor(before: RunProgress, now: RunProgress): Tune | undefined {
  if (now.state === 'finished' && isUnderWay(before))
    return now.verdict === 'incomplete' ? 'attention' : now.verdict
  if (now.problem && !before.problem) return 'attention'
  return now.readings > before.readings ? 'reading' : undefined
}

/** The run on the bench. It is followed on every screen, so leaving the wizard does not stop it. */
export const useActiveRun = defineStore('active-run', () => {
  const progress = shallowRef<RunProgress>()
  const underWay = computed(() => isUnderWay(progress.value))
  /** Why what is on screen may be out of date. */
  const lostContact = ref('')
  let following = false

  function accept(next: RunProgress | null): void {
    const before = progress.value
    progress.value = next ?? undefined
    const tune = next && before?.runId === next.runId && tuneFor(before, next)
    if (tune) play(tune)
  }

  async function follow(first: RunProgress): Promise<void> {
    accept(first)
    if (following) return
    following = true
    while (underWay.value) {
      try {
        accept(await api.wizard.watch({ after: progress.value?.version }))
        lostContact.value = ''
      } catch (error) {
        lostContact.value = messageOf(error)
        await delay(RETRY_MS)
      }
    }
    following = false
  }

  /** Picks up a run that began before this page was loaded. */
  async function rejoin(): Promise<void> {
    const latest = await api.wizard.watch({})
    if (latest && isUnderWay(latest)) void follow(latest)
  }

  async function start(request: Parameters<typeof api.wizard.start>[0]): Promise<void> {
    void follow(await api.wizard.start(request))
  }

  async function resume(runId: string): Promise<void> {
    void follow(await api.wizard.resume({ runId }))
  }

  /** Lets go of a run that has ended, so that the wizard offers a new one. */
  function dismiss(): void {
    if (!underWay.value) progress.value = undefined
  }

  return { progress, underWay, lostContact, rejoin, start, resume, dismiss }
})
