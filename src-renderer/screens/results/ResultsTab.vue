<script setup lang="ts">
import type { RunView } from '@shared/records/view'
import FigureView from '@renderer/components/FigureView.vue'
import MarginTable from '@renderer/components/records/MarginTable.vue'

defineProps<{ view: RunView }>()
</script>

<template>
  <div class="results" :class="{ alone: !view.figures.length }">
    <div class="card"><MarginTable :results="view.score.results" /></div>
    <div v-if="view.figures.length" class="stack">
      <div v-for="figure in view.figures" :key="figure.id" class="card">
        <FigureView :figure="figure" :height="240" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.results {
  display: grid;
  grid-template-columns: minmax(min-content, 1.6fr) minmax(300px, 1fr);
  gap: var(--gap);
  align-items: start;
}
.alone {
  grid-template-columns: 1fr;
}
</style>
