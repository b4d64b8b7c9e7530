<script setup lang="ts">
import { computed } from 'vue'
import { formatLimits, formatSigned, formatValue, withUnit } from '@shared/format'
import type { Result, Verdict } from '@shared/runs/result'
import VerdictBadge from '../../components/VerdictBadge.vue'

const { results } = defineProps<{ results: Result[] }>()

const WORST_FIRST: Verdict[] = ['fail', 'error', 'not-measured', 'pass', 'info']
const rank = ({ verdict, marginal }: Result): number =>
  WORST_FIRST.indexOf(verdict) - (marginal ? 0.5 : 0)
const rows = computed(() => [...results].sort((a, b) => rank(a) - rank(b)))
</script>

<template>
  <div class="scroll" tabindex="0" role="region" aria-label="Results">
    <table>
      <thead>
        <tr>
          <th>Result</th>
          <th class="num">Value</th>
          <th class="num">Limit</th>
          <th class="num">Margin</th>
          <th>Verdict</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="result in rows" :key="result.id">
          <td>
            {{ result.title }}
            <small v-if="result.reason" class="muted"><br />{{ result.reason }}</small>
          </td>
          <td class="num">{{ withUnit(formatValue(result), result.unit) }}</td>
          <td class="num">{{ formatLimits(result) }}</td>
          <td class="num">{{ formatSigned(result.margin) }}</td>
          <td><VerdictBadge :verdict="result.verdict" :marginal="result.marginal" /></td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
