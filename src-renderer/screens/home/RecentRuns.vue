<script setup lang="ts">
import { formatTime } from '@shared/format'
import type { RunSummary } from '@shared/records/history'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'

defineProps<{ runs: RunSummary[] }>()
</script>

<template>
  <section class="card stack tight">
    <div class="row">
      <h2>Latest runs</h2>
      <RouterLink class="push" to="/runs">All runs</RouterLink>
    </div>
    <table>
      <thead>
        <tr>
          <th>Serial number</th>
          <th>Panel</th>
          <th>Lot</th>
          <th>Started</th>
          <th>Verdict</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="run in runs" :key="run.id">
          <td>
            <RouterLink :to="`/runs/${run.id}`">{{ run.serial }}</RouterLink>
          </td>
          <td>{{ run.model }}</td>
          <td>{{ run.lot }}</td>
          <td>{{ formatTime(run.startedAt) }}</td>
          <td>
            <div class="row">
              <VerdictBadge :verdict="run.verdict" />
              <SimulatedBadge v-if="run.simulated" />
              <span v-if="run.stress" class="tag" :title="run.stress">AFTER STRESS</span>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
