<script setup lang="ts">
import { formatLimits } from '@shared/format'
import { formatChange, formatCompared, formatPercentChange } from '@shared/records/comparison'
import type { Comparison } from '@shared/records/comparison'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import { runRoute } from '@renderer/routes'
import CautionList from '@renderer/components/records/CautionList.vue'

defineProps<{ comparison: Comparison; titles: { reference: string; subject: string } }>()
const SIDES = ['reference', 'subject'] as const
</script>

<template>
  <CautionList :cautions="comparison.cautions" />
  <div class="card">
    <table aria-label="Comparison">
      <thead>
        <tr>
          <th>Result</th>
          <th class="num">Limit</th>
          <template v-for="side in SIDES" :key="side">
            <th class="num">
              {{ titles[side] }}:
              <RouterLink :to="runRoute(comparison[side].id)">{{
                comparison[side].serial
              }}</RouterLink>
            </th>
            <th><VerdictBadge :verdict="comparison[side].verdict" /></th>
          </template>
          <th class="num" colspan="2">Change</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in comparison.results" :key="row.id">
          <td>{{ row.title }}</td>
          <td class="num">{{ formatLimits(row.subject ?? row.reference ?? {}) }}</td>
          <template v-for="(result, index) in [row.reference, row.subject]" :key="index">
            <td class="num">
              {{ result ? formatCompared(result) : 'not in the plan' }}
            </td>
            <td>
              <VerdictBadge v-if="result" :verdict="result.verdict" :marginal="result.marginal" />
            </td>
          </template>
          <td class="num">{{ formatChange(row) }}</td>
          <td class="num">{{ formatPercentChange(row.changePercent) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
