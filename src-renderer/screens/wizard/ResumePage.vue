<script setup lang="ts">
import { Power } from '@lucide/vue'
import { formatTime } from '@shared/format'
import type { RunHeader } from '@shared/runs/run'
import { useActiveRun } from '@renderer/active-run'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import PowerCautions from '@renderer/components/PowerCautions.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { vFocus } from '@renderer/composables/focus'
import { useTask } from '@renderer/composables/task'

const { header } = defineProps<{ header: RunHeader }>()
const run = useActiveRun()
const task = useTask()
const resume = () => task.busy || task.run(() => run.resume(header.id))
</script>

<template>
  <PageLayout title="Resume a run" :subtitle="`Begun ${formatTime(header.startedAt)}`">
    <section class="card stack">
      <h2>Is panel {{ header.serial }} still on the bench {{ header.bench.name }}?</h2>
      <p>
        The run goes on as for a {{ header.spec.model }}. Another panel could be harmed, and its
        readings would be filed under {{ header.serial }}.
      </p>
      <PowerCautions :run-id="header.id" />
      <div class="row">
        <button v-focus class="primary large" @click="resume"><Power /> Yes, resume</button>
        <RouterLink class="button large" to="/run">Not now</RouterLink>
      </div>
      <ProgressBar v-if="task.busy" label="Opening the bench" />
      <ErrorNotice :error="task.error" />
    </section>
  </PageLayout>
</template>
