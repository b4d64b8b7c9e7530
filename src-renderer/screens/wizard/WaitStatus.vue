<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue'
import type { RunProgress } from '@shared/runs/progress'
import ProgressBar from '../../components/ProgressBar.vue'
import { formatDuration } from '../../numbers'

const { wait } = defineProps<{ wait: NonNullable<RunProgress['wait']> }>()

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
</script>

<template>
  <ProgressBar
    :label="wait.text"
    :fraction="wait.deadlineMs ? elapsedMs / wait.deadlineMs : 1"
    :detail="`${formatDuration(elapsedMs)} of ${wait.skippable ? '' : 'at most '}${formatDuration(wait.deadlineMs)}`"
  />
</template>
