<script setup lang="ts">
import { computed } from 'vue'
import { api } from '@renderer/api'
import PowerCautions from '@renderer/components/PowerCautions.vue'
import { useQuery } from '@renderer/composables/task'
import SerialForm from './SerialForm.vue'
import { setupAfter } from './setup'

const { runId, told = [] } = defineProps<{ runId: string; told?: string[] }>()

const loadSetup = async () => setupAfter((await api.records.get({ runId })).run)
const setup = useQuery(loadSetup)
const kept = computed(() => {
  const { panel, plan, lot, operator, warmUpMinutes, simulation } = setup.data ?? {}
  return [
    panel,
    plan && `${plan} plan`,
    lot && `lot ${lot}`,
    operator,
    warmUpMinutes !== undefined && `${warmUpMinutes} min warm-up`,
    simulation?.faults.join(', ')
  ].filter(Boolean)
})
</script>

<template>
  <section class="card stack">
    <div class="row">
      <h2>Next panel</h2>
      <span class="muted grow">{{ kept.join(' · ') }}</span>
      <RouterLink :to="{ path: '/run', query: { like: runId } }">Change the set-up</RouterLink>
    </div>
    <PowerCautions :panel="setup.data?.panel" :bench="setup.data?.bench" :told="told" />
    <SerialForm label="Serial number of the next panel" :setup="loadSetup" />
  </section>
</template>
