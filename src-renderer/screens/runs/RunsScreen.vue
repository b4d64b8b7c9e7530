<script setup lang="ts">
import { Columns2, FolderOpen, History } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { FilePayload } from '@shared/api/file-payload'
import { IMPORT_OUTCOMES } from '@shared/records/transfers'
import type { ImportedRun } from '@shared/records/transfers'
import { api } from '@renderer/api'
import EmptyState from '@renderer/components/EmptyState.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import InterruptedRuns from '@renderer/components/InterruptedRuns.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { useQuery, useTask } from '@renderer/composables/task'
import { pickFiles } from '@renderer/files'
import { NO_FILTERS, queryOf, useFilters } from './filters'
import { runRoute } from '@renderer/routes'
import RunFilters from './RunFilters.vue'
import RunTable from './RunTable.vue'
import ScopePicker from '@renderer/components/records/ScopePicker.vue'

const router = useRouter()
const task = useTask()
const filters = useFilters()
const filtered = computed(() =>
  Object.entries(filters).some(([name, value]) => name !== 'scope' && value)
)

/** For each page turned, the id of its last run. */
const turned = ref<string[]>([])
watch(filters, () => (turned.value = []), { flush: 'sync' })
const page = useQuery(
  () => api.records.history({ ...queryOf(filters), after: turned.value.at(-1) }),
  [() => filters, turned]
)

function turnPage(): void {
  const last = page.data?.runs.at(-1)
  if (last && !page.busy) turned.value.push(last.id)
}

const ticked = ref<string[]>([])
function compare(): void {
  const [runId = '', against] = ticked.value
  void router.push({ path: runRoute(runId), query: { against } })
}

const imported = ref<ImportedRun[]>([])
async function importRuns(files: FilePayload[] | Promise<FilePayload[]>): Promise<void> {
  imported.value = []
  await task.run(async () => {
    for (const file of await files) imported.value.push(...(await api.records.importRuns({ file })))
  })
  await page.reload()
}
useDroppedFiles('run', importRuns)
</script>

<template>
  <PageLayout title="Runs">
    <template #actions>
      <ScopePicker v-model="filters.scope" />
      <button :disabled="ticked.length !== 2" @click="compare">
        <Columns2 /> Compare two ticked runs
      </button>
      <button @click="importRuns(pickFiles('.pbrun'))"><FolderOpen /> Import runs</button>
    </template>
    <InterruptedRuns />
    <RunFilters :model-value="filters" />
    <ErrorNotice :error="task.error || page.error" />
    <ProgressBar
      v-if="task.busy || (page.busy && filters.scope === 'shared')"
      :label="task.busy ? 'Importing' : 'Reading the shared database'"
    />
    <NoticeBox v-if="imported.length" tone="success">
      <p v-for="({ id, serial, outcome }, index) in imported" :key="index">
        <RouterLink :to="runRoute(id)">{{ serial }}</RouterLink>: {{ IMPORT_OUTCOMES[outcome] }}.
      </p>
    </NoticeBox>

    <div v-if="page.data?.runs.length" class="card stack">
      <RunTable v-model:ticked="ticked" :runs="page.data.runs" :scope="filters.scope" />
      <nav v-if="turned.length || page.data.more" class="row" aria-label="Pages">
        <span class="muted grow">Page {{ turned.length + 1 }}</span>
        <button :disabled="!turned.length" @click="turned.pop()">Newer</button>
        <button :disabled="!page.data.more" @click="turnPage">Older</button>
      </nav>
    </div>
    <EmptyState v-else-if="page.data && filtered" title="No run matches" :icon="History">
      Try fewer words, or other filters.
      <template #actions
        ><button @click="Object.assign(filters, NO_FILTERS)">Clear the filters</button></template
      >
    </EmptyState>
    <EmptyState v-else-if="page.data" title="No runs yet" :icon="History">
      Every run is kept here, with its readings. A run file from another PC can be dropped on this
      window.
      <template #actions
        ><RouterLink class="button primary" to="/run">Run a panel</RouterLink></template
      >
    </EmptyState>
  </PageLayout>
</template>
