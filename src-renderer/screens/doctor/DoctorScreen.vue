<script setup lang="ts">
import { computed } from 'vue'
import { RefreshCw } from '@lucide/vue'
import { countOf } from '@shared/format'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useQuery } from '@renderer/composables/task'

const LOOKS = {
  ok: { tone: 'success', word: 'OK' },
  note: { tone: 'info', word: 'Note' },
  problem: { tone: 'error', word: 'Problem' }
} as const

const diagnoses = useQuery(() => api.benches.doctor())
const problems = computed(() => diagnoses.data?.filter(({ status }) => status === 'problem').length)
</script>

<template>
  <PageLayout title="Doctor" subtitle="Is this PC ready for a real bench?">
    <template #actions>
      <RouterLink class="button" to="/benches">Set up a bench</RouterLink>
      <button class="primary" :aria-disabled="diagnoses.busy" @click="diagnoses.reload">
        <RefreshCw /> Check again
      </button>
    </template>
    <ErrorNotice :error="diagnoses.error" />
    <ProgressBar v-if="diagnoses.busy" label="Looking at USB, drivers and serial ports" />
    <template v-else-if="diagnoses.data">
      <p>
        <strong>{{
          problems ? `${countOf(problems, 'problem')} to fix.` : 'No problem found.'
        }}</strong>
        <span class="muted"> A note matters only if your bench needs that part.</span>
      </p>
      <NoticeBox v-for="each in diagnoses.data" :key="each.id" :tone="LOOKS[each.status].tone">
        <h2>
          {{ each.title }} <span class="tag">{{ LOOKS[each.status].word }}</span>
        </h2>
        <p class="message">{{ each.message }}</p>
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
</style>
