<script setup lang="ts">
import { formatTime } from '@shared/format'
import type { RunSummary, Scope } from '@shared/records/history'
import { stateWord } from '@shared/records/wording'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import { lotRoute, runRoute } from '@renderer/routes'

defineProps<{ runs: RunSummary[]; scope: Scope }>()
const ticked = defineModel<string[]>('ticked', { required: true })
</script>

<template>
  <table aria-label="Runs">
    <thead>
      <tr>
        <th><span class="visually-hidden">Compare</span></th>
        <th>Serial number</th>
        <th>Panel</th>
        <th>Lot</th>
        <th>Started</th>
        <th>{{ scope === 'shared' ? 'Station' : 'Plan' }}</th>
        <th>Verdict</th>
        <th>Failures</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="run in runs" :key="run.id" :class="{ selected: ticked.includes(run.id) }">
        <td>
          <input
            v-model="ticked"
            type="checkbox"
            :value="run.id"
            :aria-label="`Compare ${run.serial}`"
          />
        </td>
        <td class="name">
          <RouterLink :to="runRoute(run.id)">{{ run.serial }}</RouterLink>
        </td>
        <td class="whole">{{ run.model }}</td>
        <td class="name">
          <RouterLink v-if="run.lot" :to="lotRoute({ ...run, lot: run.lot }, scope)">{{
            run.lot
          }}</RouterLink>
        </td>
        <td class="whole">{{ formatTime(run.startedAt) }}</td>
        <td>{{ scope === 'shared' ? run.station : run.plan }}</td>
        <td>
          <div class="tags">
            <VerdictBadge :verdict="run.verdict" />
            <span v-if="stateWord(run)" class="tag warn">{{ stateWord(run) }}</span>
            <span v-if="run.stress" class="tag muted" :title="run.stress">AFTER STRESS</span>
            <span v-if="run.unconfirmedSpec" class="tag warn">UNCONFIRMED SPEC</span>
            <SimulatedBadge v-if="run.simulated" />
          </div>
        </td>
        <td class="failures" :title="run.failures.join('; ')">{{ run.failures.join('; ') }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.whole {
  white-space: nowrap;
}
.name,
.failures {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.name {
  max-width: 240px;
}
.failures {
  width: 30%;
  max-width: 0;
}
.tags {
  display: flex;
  gap: var(--gap-s);
}
</style>
