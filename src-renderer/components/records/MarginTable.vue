<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed, reactive } from 'vue'
import { DARK } from '@shared/charts/theme'
import {
  formatLimit,
  formatLimits,
  formatSigned,
  formatUncertainty,
  formatValue,
  withUnit
} from '@shared/format'
import { MARGIN_BAR_MEANING, drawMargin } from '@shared/records/margins'
import { knownFacts, remarkOn } from '@shared/records/wording'
import { isUnjudged } from '@shared/runs/result'
import type { Result } from '@shared/runs/result'
import ShapesView from '../ShapesView.vue'
import VerdictBadge from '../VerdictBadge.vue'
import FactList from './FactList.vue'

const props = defineProps<{ results: Result[] }>()
const opened = reactive(new Set<string>())

/** What needs attention comes first; the rest keeps the plan's order. */
function urgencyOf(result: Result): number {
  if (result.verdict === 'fail') return 4
  if (isUnjudged(result)) return 3
  if (result.marginal) return 2
  return result.verdict === 'pass' ? 1 : 0
}

const rows = computed(() =>
  [...props.results]
    .sort((a, b) => urgencyOf(b) - urgencyOf(a))
    .map((result) => ({ result, bar: drawMargin(result, DARK) }))
)

const factsOf = ({ id, typ, unit, method, conditions, section, reason }: Result) =>
  knownFacts([
    ['Method', method],
    ['Conditions', conditions],
    ['Typical', typ === undefined ? undefined : withUnit(formatLimit(typ), unit)],
    ['Datasheet section', section],
    ['Remark', reason],
    ['Id', id]
  ])

const needsRemark = (result: Result): boolean =>
  Boolean(result.standIn || result.bound) || !['pass', 'info'].includes(result.verdict)
</script>

<template>
  <table aria-label="Results">
    <thead>
      <tr>
        <th>Result</th>
        <th class="num">Value</th>
        <th class="num">Limit</th>
        <th class="num" colspan="2" :title="MARGIN_BAR_MEANING">Margin</th>
        <th>Verdict</th>
      </tr>
    </thead>
    <tbody v-for="{ result, bar } in rows" :key="result.id">
      <tr>
        <td>
          <button
            class="title"
            :aria-expanded="opened.has(result.id)"
            @click="opened.delete(result.id) || opened.add(result.id)"
          >
            <component :is="opened.has(result.id) ? ChevronDown : ChevronRight" class="muted" />
            {{ result.title }}
          </button>
        </td>
        <td class="num">
          <strong>{{ withUnit(formatValue(result), result.unit) }}</strong>
          <small v-if="result.value !== null" class="muted uncertainty">
            {{ result.uncertainty === undefined ? '± unknown' : formatUncertainty(result) }}
          </small>
        </td>
        <td class="num">{{ formatLimits(result) }}</td>
        <td class="num">{{ formatSigned(result.margin) }}</td>
        <td class="bar"><ShapesView v-if="bar" :drawing="bar" aria-hidden="true" /></td>
        <td><VerdictBadge :verdict="result.verdict" :marginal="result.marginal" /></td>
      </tr>
      <tr v-if="opened.has(result.id) || (needsRemark(result) && remarkOn(result))">
        <td colspan="6" class="more">
          <p v-if="needsRemark(result)" class="warn">{{ remarkOn(result) }}</p>
          <FactList v-if="opened.has(result.id)" :facts="factsOf(result)" />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
td {
  padding-block: 3px;
  vertical-align: middle;
}
tr:not(:last-child) td {
  border-bottom: 0;
}
.num {
  white-space: nowrap;
}
.title {
  justify-content: start;
  gap: 2px;
  height: auto;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  font-weight: inherit;
  text-align: left;
  white-space: normal;
}
.uncertainty {
  display: block;
  font-size: 11px;
  line-height: 1.1;
}
.bar {
  padding-inline: 0;
}
.bar svg {
  display: block;
  width: 63px;
  height: auto;
}
.more {
  padding: 0 var(--gap) var(--gap-s) 28px;
  font-size: 12px;
}
</style>
