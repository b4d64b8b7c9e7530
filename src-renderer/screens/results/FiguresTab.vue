<script setup lang="ts">
import { isWide } from '@shared/charts/draw'
import type { Figure } from '@shared/charts/figure'
import FigureView from '@renderer/components/FigureView.vue'

defineProps<{ figures: Figure[] }>()
</script>

<template>
  <div class="figures">
    <div v-for="figure in figures" :key="figure.id" class="card" :class="{ wide: isWide(figure) }">
      <FigureView :figure="figure" :height="330" />
    </div>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-auto-flow: dense;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap);
}
.wide {
  grid-column: span 2;
}
</style>
