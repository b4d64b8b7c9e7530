<script setup lang="ts">
import { computed } from 'vue'
import type { RunProgress } from '@shared/runs/progress'
import type { Answer } from '@shared/runs/prompt'
import { useActiveRun } from '@renderer/active-run'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import PromptForm from '@renderer/components/prompts/PromptForm.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { useTask } from '@renderer/composables/task'
import { formatDuration } from '@renderer/duration'
import { currentStep } from './current-step'
import LiveReadout from './LiveReadout.vue'
import ResultTable from './ResultTable.vue'
import RunControls from './RunControls.vue'
import StepList from './StepList.vue'
import StepPicture from './StepPicture.vue'
import WaitStatus from './WaitStatus.vue'

const MOST_FAILURES_SHOWN = 3

const { progress } = defineProps<{ progress: RunProgress }>()
const run = useActiveRun()
const task = useTask()

const step = computed(() => currentStep(progress))
const taken = computed(() => progress.steps.filter(({ state }) => state !== 'pending').length)
const failed = computed(() => {
  const titles = progress.results
    .filter(({ verdict }) => verdict === 'fail')
    .map(({ title }) => title)
  const more = titles.length > MOST_FAILURES_SHOWN ? ' and more' : ''
  return titles.slice(0, MOST_FAILURES_SHOWN).join('; ') + more
})
const paused = computed(() => progress.state === 'paused')
const reviewing = computed(() => !step.value && taken.value === progress.steps.length)
const title = computed(() => {
  if (reviewing.value) return 'Review'
  return step.value?.title ?? (taken.value ? 'Shutting down' : 'Getting ready')
})

function answer(given: Answer): void {
  const promptId = progress.prompt?.id
  if (promptId !== undefined) void task.run(() => api.wizard.answer({ promptId, answer: given }))
}
const goOn = () => task.run(api.wizard.unpause)
const endWait = () => task.run(api.wizard.endWait)
const handOver = () => task.run(api.wizard.runUnattended)

useShortcuts([
  { keys: ['Enter', 'Space'], label: 'Go on after a pause', run: goOn, when: () => paused.value },
  {
    keys: 'F9',
    label: 'End the wait early',
    run: endWait,
    when: () => Boolean(progress.wait?.skippable)
  },
  {
    keys: 'F10',
    label: 'Let the virtual operator finish',
    run: handOver,
    when: () => progress.simulated
  }
])
</script>

<template>
  <PageLayout :title="progress.serial" :subtitle="progress.spec.model">
    <template #badges><SimulatedBadge v-if="progress.simulated" /></template>
    <template #actions><RunControls :progress="progress" @act="task.run" /></template>

    <ErrorNotice :error="run.lostContact" />
    <div class="running">
      <section class="card stack scroll" aria-label="This step">
        <header class="row">
          <h2>{{ title }}</h2>
          <span class="muted push">{{ step?.check }}</span>
        </header>
        <ResultTable v-if="reviewing" class="grow" :results="progress.results" />
        <StepPicture v-else-if="paused || progress.prompt?.kind !== 'marks'" :progress="progress" />

        <div class="stack instruction">
          <NoticeBox v-if="progress.problem" tone="warning">{{ progress.problem }}</NoticeBox>
          <template v-if="paused">
            <p class="paused" role="status">Paused. The readings so far are saved.</p>
            <div>
              <button class="primary large" @click="goOn">
                {{ progress.problem ? 'Try again' : 'Go on' }} <kbd>Enter</kbd>
              </button>
            </div>
          </template>
          <PromptForm
            v-else-if="progress.prompt"
            :key="progress.prompt.id"
            :prompt="progress.prompt"
            :raster="progress.spec"
            :pattern="progress.pattern"
            :confirm-label="reviewing ? 'Finish the run' : undefined"
            @answer="answer"
          />
          <WaitStatus
            v-if="progress.wait"
            :wait="progress.wait"
            :brief="Boolean(progress.prompt)"
          />
          <div v-if="progress.wait?.skippable" class="row">
            <button @mousedown.prevent @click="endWait">End the wait early <kbd>F9</kbd></button>
            <span class="muted">The report records that as a deviation.</span>
          </div>
          <ErrorNotice :error="task.error" />
        </div>
      </section>

      <div class="stack side">
        <LiveReadout :live="progress.live" />
        <NoticeBox v-if="failed && !reviewing" tone="error">Failed so far: {{ failed }}</NoticeBox>
        <StepList :steps="progress.steps" :current="progress.current" />
        <button v-if="progress.simulated" @mousedown.prevent @click="handOver">
          Let the virtual operator finish <kbd>F10</kbd>
        </button>
      </div>
    </div>
    <ProgressBar
      :label="`${taken} of ${progress.steps.length} steps`"
      :fraction="taken / Math.max(1, progress.steps.length)"
      :detail="`${formatDuration(progress.timeLeftMs)} left${progress.simulated ? ' on a real bench' : ''}`"
    />
  </PageLayout>
</template>

<style scoped>
.running {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(280px, 31%, 480px);
  gap: var(--gap);
  min-height: 420px;
}
h2,
.paused {
  font-size: 17px;
}
.instruction {
  flex: none;
  min-height: 124px;
  padding-top: var(--gap);
  border-top: 1px solid var(--line);
}
</style>
