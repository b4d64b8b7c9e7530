<script setup lang="ts">
import { ref } from 'vue'
import { formatTime } from '@shared/format'
import type { RunSummary } from '@shared/records/history'
import { useActiveRun } from '@renderer/active-run'
import { api } from '@renderer/api'
import { useQuery, useTask } from '@renderer/composables/task'
import ErrorNotice from './ErrorNotice.vue'
import ModalDialog from './ModalDialog.vue'
import NoticeBox from './NoticeBox.vue'
import SimulatedBadge from './SimulatedBadge.vue'

const active = useActiveRun()
const runs = useQuery(async () =>
  (await api.records.openRuns()).filter(
    ({ id }) => id !== active.progress?.runId || !active.underWay
  )
)
const task = useTask()
const ending = ref<RunSummary>()

async function end({ id }: RunSummary): Promise<void> {
  ending.value = undefined
  await task.run(() => api.wizard.abandon({ runId: id }))
  await runs.reload()
}
</script>

<template>
  <NoticeBox v-for="run in runs.data" :key="run.id" tone="warning">
    The run of <strong>{{ run.serial }}</strong> ({{ run.model }}, {{ formatTime(run.startedAt) }})
    was interrupted. Its readings are saved.
    <template #actions>
      <SimulatedBadge v-if="run.simulated" />
      <RouterLink class="button primary" :to="{ path: '/run', query: { resume: run.id } }">
        Resume
      </RouterLink>
      <button @click="ending = run">End it</button>
    </template>
  </NoticeBox>
  <ErrorNotice :error="runs.error || task.error" />
  <ModalDialog
    v-if="ending"
    :title="`End the run of ${ending.serial}?`"
    action="End the run"
    danger
    @close="ending = undefined"
    @submit="end(ending)"
  >
    <p>It is kept as cancelled, with the readings that it has, and can no longer be resumed.</p>
  </ModalDialog>
</template>
