<script setup lang="ts">
import { computed, onMounted } from 'vue'
import { useRoute } from 'vue-router'
import { useActiveRun } from '@renderer/active-run'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import { about } from '@renderer/preferences'

const route = useRoute()
const run = useActiveRun()

const status = computed(() => {
  if (!run.underWay) return 'Run ended'
  if (run.progress?.state === 'paused') return 'Run paused'
  return run.progress?.prompt ? 'Run waits for you' : 'Run under way'
})
// Asking in any case would load the checks and the simulator before Home is painted.
onMounted(() => about.value.runUnderWay && run.rejoin())
</script>

<template>
  <RouterLink v-if="run.progress && route.path !== '/run'" to="/run" class="card status">
    <strong>{{ status }}</strong>
    <small>{{ run.progress.serial }}</small>
    <SimulatedBadge v-if="run.progress.simulated" />
  </RouterLink>
</template>

<style scoped>
.status {
  display: grid;
  justify-items: start;
  gap: 2px;
  padding: 8px 10px;
  border-color: var(--accent);
  text-decoration: none;
  overflow-wrap: anywhere;
}
</style>
