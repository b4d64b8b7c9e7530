<script setup lang="ts">
import { countOf, formatTime } from '@shared/format'
import type { Scope } from '@shared/records/history'
import type { LotPanel } from '@shared/records/lot'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import { runRoute } from '@renderer/routes'

defineProps<{ panels: LotPanel[]; scope: Scope }>()
</script>

<template>
  <div class="card">
    <table aria-label="Panels">
      <thead>
        <tr>
          <th class="num">No.</th>
          <th>Serial number</th>
          <th>Verdict</th>
          <th>Last run</th>
          <th class="num">Runs</th>
          <th>Failures</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(panel, index) in panels" :key="panel.runId">
          <td class="num">{{ index + 1 }}</td>
          <td>
            <RouterLink :to="runRoute(panel.runId)">{{ panel.serial }}</RouterLink>
          </td>
          <td>
            <VerdictBadge :verdict="panel.verdict" />
            <span
              v-if="panel.deviations.length"
              class="tag warn deviations"
              :title="panel.deviations.join('\n')"
              >{{ countOf(panel.deviations.length, 'deviation') }}</span
            >
          </td>
          <td>{{ formatTime(panel.startedAt) }}</td>
          <td class="num">
            <RouterLink
              v-if="panel.runs > 1"
              :to="{ path: '/runs', query: { serial: panel.serial, scope } }"
              >{{ panel.runs }} runs</RouterLink
            >
            <template v-else>1</template>
          </td>
          <td>{{ panel.failures.join('; ') }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.deviations {
  margin-left: 8px;
}
</style>
