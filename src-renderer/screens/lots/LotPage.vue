<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ReportFormat } from '@shared/api/records'
import { countOf } from '@shared/format'
import type { Scope } from '@shared/records/history'
import type { LotQuery } from '@shared/records/lot'
import { formatYield, lotTallyOf } from '@shared/records/lot-wording'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import CautionList from '@renderer/components/records/CautionList.vue'
import ReportButtons from '@renderer/components/records/ReportButtons.vue'
import ScopePicker from '@renderer/components/records/ScopePicker.vue'
import LotPanels from './LotPanels.vue'
import LotStatistics from './LotStatistics.vue'

const TABS = [
  { id: 'statistics', title: 'Statistics' },
  { id: 'causes', title: 'Failures by cause' },
  { id: 'panels', title: 'Panels' }
] as const

const props = defineProps<{ chosen: Omit<LotQuery, 'scope'> }>()
const scope = defineModel<Scope>('scope', { required: true })
const task = useTask()
const tab = ref<(typeof TABS)[number]['id']>('statistics')
const choice = computed(() => ({ ...props.chosen, scope: scope.value }))
const query = useQuery(() => api.records.lot(choice.value), [choice])
const report = (format: ReportFormat) => api.records.lotReport({ ...choice.value, format })
</script>

<template>
  <PageLayout :title="`Lot ${chosen.lot}`" :subtitle="query.data?.model">
    <template #badges><SimulatedBadge v-if="query.data?.simulated" /></template>
    <template #actions>
      <ScopePicker v-model="scope" />
      <ReportButtons v-if="query.data" :task="task" :make="report" />
    </template>
    <ErrorNotice :error="query.error || task.error" />
    <RouterLink v-if="query.error" to="/lots">Go to the list of lots</RouterLink>
    <ProgressBar
      v-if="task.busy || query.busy"
      :label="task.busy ? 'Writing the file' : 'Judging the lot'"
    />
    <template v-if="query.data">
      <div class="card row">
        <strong class="big yield">Yield {{ formatYield(query.data.yieldPercent) }}</strong>
        <div class="grow">
          <strong>{{ lotTallyOf(query.data) }}</strong>
          <p class="muted">
            First-pass yield {{ formatYield(query.data.firstPassYieldPercent) }} · plan:
            {{ query.data.plans.join('; ') }} · tested on
            {{ query.data.stations.join(', ') }}
          </p>
        </div>
        <RouterLink class="button" :to="{ path: '/runs', query: { lot: chosen.lot, scope } }"
          >Runs in this lot</RouterLink
        >
      </div>
      <CautionList :cautions="query.data.cautions" />
      <TabBar v-model="tab" :tabs="TABS" label="Parts of the lot" />
      <LotStatistics v-if="tab === 'statistics'" :results="query.data.results" />
      <LotPanels v-else-if="tab === 'panels'" :panels="query.data.panels" :scope="scope" />
      <div v-else class="card stack">
        <ProgressBar
          v-for="{ id, title, panels } in query.data.causes"
          :key="id"
          :label="title"
          :fraction="panels / query.data.failed"
          :detail="`${panels} of ${countOf(query.data.failed, 'failed panel')}`"
        />
        <p v-if="!query.data.causes.length" class="muted">No panel failed.</p>
      </div>
    </template>
  </PageLayout>
</template>

<style scoped>
.yield {
  margin-right: var(--gap);
}
</style>
