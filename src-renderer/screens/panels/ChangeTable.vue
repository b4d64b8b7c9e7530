<script setup lang="ts">
import type { Change } from '@shared/spec/compare'

defineProps<{ changes: Change[]; before: string; after: string }>()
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
        <td>{{ change.field.replace(/^limits > /, '') }}</td>
        <td class="muted">{{ change.before || '–' }}</td>
        <td>
          {{ change.after || '–' }}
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
