<script setup lang="ts">
import { computed } from 'vue'
import { Download, RefreshCw } from '@lucide/vue'
import { countOf } from '@shared/format'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'
import { commandsIn, proseOf } from './commands'

const LOOKS = {
  ok: { tone: 'success', word: 'OK' },
  note: { tone: 'info', word: 'Note' },
  problem: { tone: 'error', word: 'Problem' }
} as const

const diagnoses = useQuery(() => api.benches.doctor())
const support = useTask()
const saveSupportFile = () => support.run(async () => saveFile(await api.benches.supportFile()))
const summary = computed(() => {
  const count = (wanted: string) =>
    diagnoses.data?.filter(({ status }) => status === wanted).length ?? 0
  if (count('problem')) return `${countOf(count('problem'), 'problem')} to fix.`
  if (!count('note')) return 'This PC is ready.'
  return `Ready for the virtual bench, with ${countOf(count('note'), 'note')} for a real one.`
})
</script>

<template>
  <PageLayout title="Doctor" subtitle="Is this PC ready for a real bench?">
    <template #actions>
      <button
        :disabled="support.busy"
        title="Versions, these findings, benches, logs and traffic. No password and no run."
        @click="saveSupportFile"
      >
        <Download /> Save a support file
      </button>
      <RouterLink class="button" to="/benches">Set up a bench</RouterLink>
      <button class="primary" :aria-disabled="diagnoses.busy" @click="diagnoses.reload">
        <RefreshCw /> Check again
      </button>
    </template>
    <ErrorNotice :error="diagnoses.error || support.error" />
    <ProgressBar v-if="diagnoses.busy" label="Looking at USB, drivers and serial ports" />
    <template v-else-if="diagnoses.data">
      <p>
        <strong>{{ summary }}</strong>
        <span class="muted"> A note matters only if your bench needs that part.</span>
      </p>
      <NoticeBox v-for="each in diagnoses.data" :key="each.id" :tone="LOOKS[each.status].tone">
        <h2>
          {{ each.title }} <span class="tag">{{ LOOKS[each.status].word }}</span>
        </h2>
        <p class="message">{{ proseOf(each.message) }}</p>
        <pre v-for="command in commandsIn(each.message)" :key="command">{{ command }}</pre>
      </NoticeBox>
    </template>
  </PageLayout>
</template>

<style scoped>
.message {
  margin-top: var(--gap-s);
  white-space: pre-line;
  overflow-wrap: anywhere;
  user-select: text;
}
pre {
  margin-top: var(--gap-s);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
