<script setup lang="ts">
import { ChartLine, FileDown } from '@lucide/vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { tallyOf } from '@shared/records/wording'
import type { RunProgress } from '@shared/runs/progress'
import { useActiveRun } from '@renderer/active-run'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import { vFocus } from '@renderer/composables/focus'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { useTask } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'
import CautionList from '@renderer/components/records/CautionList.vue'
import NextPanel from './NextPanel.vue'
import ResultTable from './ResultTable.vue'

const { progress } = defineProps<{ progress: RunProgress }>()
const run = useActiveRun()
const router = useRouter()
const task = useTask()
const interrupted = computed(() => progress.state === 'interrupted')

const resume = () => router.push({ path: '/run', query: { resume: progress.runId } })
const savePdf = () =>
  task.busy ||
  task.run(async () => saveFile(await api.records.report({ runId: progress.runId, format: 'pdf' })))
useShortcuts([{ keys: 'Ctrl+s', label: 'Save the PDF', run: savePdf }])
</script>

<template>
  <PageLayout :title="progress.serial" :subtitle="progress.spec.model">
    <template #badges><SimulatedBadge v-if="progress.simulated" /></template>

    <section class="card row verdict" aria-label="Verdict">
      <VerdictBadge :verdict="progress.verdict" large />
      <div class="grow" role="status">
        <h2>Run {{ progress.state }}</h2>
        <p class="muted">{{ tallyOf(progress.results) }}</p>
        <p class="muted">{{ progress.coverage }}</p>
      </div>
      <RouterLink class="button large" :to="`/runs/${progress.runId}`"
        ><ChartLine /> Results and plots</RouterLink
      >
      <button class="large" @click="savePdf"><FileDown /> Save PDF <kbd>Ctrl+S</kbd></button>
    </section>
    <ProgressBar v-if="task.busy" :label="interrupted ? 'Working' : 'Making the report'" />
    <ErrorNotice :error="task.error" />
    <NoticeBox v-if="progress.problem || interrupted" tone="warning">
      {{ progress.problem ?? 'The readings so far are saved.' }}
      <template v-if="interrupted" #actions>
        <button v-focus class="primary" @click="resume">Resume</button>
        <button @click="run.dismiss">Leave it for later</button>
      </template>
    </NoticeBox>
    <CautionList :cautions="progress.deviations" />
    <NextPanel v-if="!interrupted" :run-id="progress.runId" :told="progress.deviations" />
    <ResultTable class="card results" :results="progress.results" />
  </PageLayout>
</template>

<style scoped>
.verdict {
  gap: var(--gap) 16px;
}
.results {
  min-height: 160px;
  padding: 0 var(--gap-s);
}
</style>
