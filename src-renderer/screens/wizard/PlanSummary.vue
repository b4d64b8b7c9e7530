<script setup lang="ts">
import { countOf } from '@shared/format'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import { useQuery } from '@renderer/composables/task'

const props = defineProps<{ panel: string; plan: string }>()
const preview = useQuery(
  () => (props.panel ? api.wizard.preview({ panel: props.panel, plan: props.plan }) : undefined),
  [() => props.panel, () => props.plan]
)

function formatEstimate(durationMs: number): string {
  const minutes = Math.ceil(durationMs / 60_000)
  return minutes < 120 ? countOf(minutes, 'minute') : countOf(Math.round(minutes / 60), 'hour')
}
</script>

<template>
  <section class="card stack">
    <h2>What this plan does</h2>
    <ErrorNotice :error="preview.error" />
    <template v-if="preview.data">
      <p class="muted">
        About {{ formatEstimate(preview.data.estimateMs) }} on a real bench with the datasheet's
        warm-up. You place the meter or photodiode {{ countOf(preview.data.moves, 'time') }}.
      </p>
      <table>
        <thead>
          <tr>
            <th>Check</th>
            <th class="num">Steps</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="check in preview.data.checks" :key="check.id">
            <td>{{ check.title }}</td>
            <td class="num">{{ check.steps }}</td>
          </tr>
        </tbody>
      </table>
      <details v-if="preview.data.untestable.length">
        <summary>
          {{ countOf(preview.data.untestable.length, 'limit') }} that no check can reach
        </summary>
        <ul class="muted">
          <li v-for="{ id, title, reason } in preview.data.untestable" :key="id">
            {{ title }}: {{ reason }}
          </li>
        </ul>
      </details>
    </template>
  </section>
</template>

<style scoped>
/* The whole page scrolls here, so a heading that stuck would lie between the rows. */
thead th {
  position: static;
}
</style>
