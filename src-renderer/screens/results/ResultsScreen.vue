<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { ReportFormat } from '@shared/api/records'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'
import { textOf } from '@renderer/routes'
import CautionList from '@renderer/components/records/CautionList.vue'
import CompareTab from './CompareTab.vue'
import ComparisonTable from './ComparisonTable.vue'
import ConditionsTab from './ConditionsTab.vue'
import FiguresTab from './FiguresTab.vue'
import ReadingsTab from './ReadingsTab.vue'
import ReportButtons from '@renderer/components/records/ReportButtons.vue'
import ResultsTab from './ResultsTab.vue'
import RevisionsTab from './RevisionsTab.vue'
import RunHeadline from './RunHeadline.vue'

const route = useRoute()
const router = useRouter()
const task = useTask()
const runId = computed(() => textOf(route.params.id))
const revision = computed(() => Number(route.query.revision) || 0)
const against = computed(() => textOf(route.query.against) || undefined)
const query = useQuery(
  () => api.records.get({ runId: runId.value, revision: revision.value }),
  [runId, revision]
)

const tab = ref('')
watch([runId, revision], () => (tab.value = against.value ? 'compare' : 'results'), {
  immediate: true
})
const tabs = computed(() => {
  const { figures = [], readings = [], revisions = [], stressPair } = query.data ?? {}
  return [
    { id: 'results', title: 'Results' },
    ...(stressPair ? [{ id: 'stress', title: 'Before and after' }] : []),
    ...(figures.length ? [{ id: 'figures', title: 'Figures' }] : []),
    { id: 'readings', title: `Readings (${readings.length})` },
    { id: 'conditions', title: 'Conditions' },
    { id: 'revisions', title: `Revisions (${revisions.length})` },
    { id: 'compare', title: 'Compare' }
  ]
})

/** What is on the screen, which "latest" may no longer mean. */
const shown = () => ({ runId: query.data?.run.id ?? '', revision: query.data?.revision })
const report = (format: ReportFormat) => api.records.report({ ...shown(), format })
const exportRun = () => task.run(async () => saveFile(await api.records.exportRun(shown())))
const showRevision = (number: number) =>
  router.replace({ query: number ? { revision: number } : {} })
</script>

<template>
  <PageLayout :title="query.data?.run.serial ?? 'Results'" :subtitle="query.data?.run.spec.model">
    <template #badges><SimulatedBadge v-if="query.data?.run.simulated" /></template>
    <template #actions><ReportButtons v-if="query.data" :task="task" :make="report" /></template>
    <ErrorNotice :error="query.error || task.error" />
    <RouterLink v-if="query.error" to="/runs">Go to the list of runs</RouterLink>
    <ProgressBar
      v-if="task.busy || (query.busy && query.data?.run.id !== runId)"
      :label="task.busy ? 'Writing the file' : 'Opening the run'"
    />
    <template v-if="query.data">
      <RunHeadline
        :view="query.data"
        @export="exportRun"
        @deviations="tab = 'conditions'"
        @original="showRevision(0)"
      />
      <CautionList :cautions="query.data.cautions" />
      <TabBar v-model="tab" :tabs="tabs" label="Parts of the run" />
      <ResultsTab v-if="tab === 'results'" :view="query.data" />
      <ComparisonTable
        v-else-if="tab === 'stress' && query.data.stressPair"
        :comparison="query.data.stressPair"
        :titles="{ reference: 'Before', subject: 'After' }"
      />
      <FiguresTab v-else-if="tab === 'figures'" :figures="query.data.figures" />
      <ReadingsTab v-else-if="tab === 'readings'" :readings="query.data.readings" />
      <ConditionsTab v-else-if="tab === 'conditions'" :view="query.data" />
      <RevisionsTab
        v-else-if="tab === 'revisions'"
        :view="query.data"
        @changed="query.reload"
        @show="showRevision"
      />
      <CompareTab
        v-else
        :key="query.data.run.id"
        :run="query.data.run"
        :golden-id="query.data.goldenId"
        :against="against"
        @changed="query.reload"
      />
    </template>
  </PageLayout>
</template>
