<script setup lang="ts">
import { computed, onUnmounted, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { RunHeader } from '@shared/runs/run'
import { useActiveRun } from '@renderer/active-run'
import { api } from '@renderer/api'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import { useQuery } from '@renderer/composables/task'
import EndedPage from './EndedPage.vue'
import NextPanel from './NextPanel.vue'
import ResumePage from './ResumePage.vue'
import RunningPage from './RunningPage.vue'
import SetupPage from './SetupPage.vue'
import { setupAfter, setupOf } from './setup'

const route = useRoute()
const router = useRouter()
const run = useActiveRun()

/**
 * `panel` and `plan` preselect. The others name a run: to `resume`, to follow with the `next`
 * panel, to set up `like`, or to pair with as the one `before` a stress.
 */
const query = computed(() => route.query as Record<string, string | undefined>)
const queryText = computed(() => JSON.stringify(route.path === '/run' ? query.value : {}))

const earlier = useQuery(async (): Promise<RunHeader | undefined> => {
  if (run.underWay || queryText.value === '{}') return undefined
  run.dismiss()
  const { resume, next, like, before } = query.value
  const runId = resume ?? next ?? like ?? before
  const header = runId ? (await api.records.get({ runId })).run : undefined
  if (!resume || !header?.simulated) return header
  // A virtual panel cannot have been swapped or harmed, so nothing is asked.
  await run.resume(resume)
  return undefined
}, [queryText])

const initial = computed(() => {
  const { panel, plan, before } = query.value
  if (!earlier.data) return { panel, plan }
  const setup = before ? setupOf(earlier.data) : setupAfter(earlier.data)
  // Imported readings had no bench, and a plan made to fit them.
  return earlier.data.bench.setup ? setup : { ...setup, bench: undefined, plan: undefined }
})

// Once a run is on, its address is plain, so that a reload or Back does not ask for it again.
watch(
  () => run.underWay,
  (underWay) => underWay && router.replace('/run'),
  { immediate: true }
)
onUnmounted(run.dismiss)
</script>

<template>
  <RunningPage v-if="run.progress && run.underWay" :progress="run.progress" />
  <EndedPage v-else-if="run.progress" :key="run.progress.runId" :progress="run.progress" />
  <PageLayout v-else-if="earlier.busy" title="Run a panel">
    <ProgressBar label="Opening the run" />
  </PageLayout>
  <ResumePage v-else-if="query.resume && earlier.data" :header="earlier.data" />
  <PageLayout v-else-if="query.next && earlier.data?.bench.setup" title="Run a panel">
    <template #badges><SimulatedBadge v-if="earlier.data.simulated" /></template>
    <NextPanel :run-id="query.next" />
  </PageLayout>
  <SetupPage
    v-else
    :initial="initial"
    :before="query.before ? earlier.data : undefined"
    :error="earlier.error"
  />
</template>
