<script setup lang="ts">
import { formatTime } from '@shared/format'
import type { ReadingLine } from '@shared/records/view'

defineProps<{ readings: ReadingLine[] }>()
</script>

<template>
  <div class="card">
    <table aria-label="Readings">
      <thead>
        <tr>
          <th>Taken</th>
          <th>Step</th>
          <th>Reading</th>
          <th>Source</th>
          <th>Counts</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(reading, index) in readings" :key="index" :class="{ muted: !reading.counts }">
          <td class="time">{{ formatTime(reading.takenAt) }}</td>
          <td>{{ reading.title }}</td>
          <td
            class="reading"
            :class="{ warn: reading.kind === 'error' || reading.kind === 'skipped' }"
          >
            {{ reading.text }}
          </td>
          <td>{{ reading.source }}</td>
          <td>{{ reading.counts ? 'yes' : 'no' }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.time {
  white-space: nowrap;
}
.reading {
  overflow-wrap: anywhere;
}
</style>
