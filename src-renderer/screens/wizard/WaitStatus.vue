<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue'
import type { RunProgress } from '@shared/runs/progress'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { formatDuration } from '@renderer/duration'

/** `brief` is for a wait on the operator, whose question already fills the screen. */
const { wait } = defineProps<{ wait: NonNullable<RunProgress['wait']>; brief?: boolean }>()

const TICK_MS = 500

// The runner reports only when something changes; the seconds in between are counted here.
let reportedAtMs = performance.now()
const sinceReportMs = ref(0)
const timer = setInterval(() => (sinceReportMs.value = performance.now() - reportedAtMs), TICK_MS)
onUnmounted(() => clearInterval(timer))
watch([() => wait.text, () => wait.elapsedMs], () => {
  reportedAtMs = performance.now()
  sinceReportMs.value = 0
})
const elapsedMs = computed(() => Math.min(wait.deadlineMs, wait.elapsedMs + sinceReportMs.value))
const time = computed(
  () =>
    `${formatDuration(elapsedMs.value)} of ${wait.skippable ? '' : 'at most '}${formatDuration(wait.deadlineMs)}`
)
</script>

<template>
  <small v-if="brief" class="muted num brief">Waiting for {{ wait.text }} · {{ time }}</small>
  <ProgressBar
    v-else
    :label="`Waiting for ${wait.text}`"
    :fraction="wait.deadlineMs ? elapsedMs / wait.deadlineMs : 1"
    :detail="time"
  />
</template>

<style scoped>
.brief {
  margin-top: calc(-1 * var(--gap));
}
</style>
