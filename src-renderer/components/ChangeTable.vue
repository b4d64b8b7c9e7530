<script setup lang="ts">
import { computed } from 'vue'
import { NONE } from '@shared/format'
import { compareSpecs } from '@shared/spec/compare'
import type { Spec } from '@shared/spec/schema'

const props = defineProps<{ from: Spec; to: Spec; before: string; after: string }>()
const changes = computed(() => compareSpecs(props.from, props.to))

/** "limits > contrast > min" reads as "Contrast ratio, min". */
function titleOf(field: string): string {
  const [top, id = '', ...rest] = field.split(' > ')
  const limit = top === 'limits' ? (props.to.limits[id] ?? props.from.limits[id]) : undefined
  return (limit ? [limit.title || id, ...rest] : field.split(' > ')).join(', ')
}
</script>

<template>
  <table v-if="changes.length">
    <thead>
      <tr>
        <th>Field</th>
        <th>{{ before }}</th>
        <th>{{ after }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="change in changes" :key="change.field">
        <td>{{ titleOf(change.field) }}</td>
        <td class="muted">{{ change.before || NONE }}</td>
        <td>
          {{ change.after || NONE }}
          <span v-if="change.effect" class="tag" :class="{ warn: change.effect === 'looser' }">
            {{ change.effect }}
          </span>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-else class="muted">No differences.</p>
</template>

<style scoped>
table {
  table-layout: fixed;
}
thead th {
  position: static;
  white-space: normal;
}
td {
  vertical-align: top;
  overflow-wrap: anywhere;
}
</style>
