<script setup lang="ts">
import { computed } from 'vue'
import PanelDrawing from '@renderer/components/PanelDrawing.vue'
import { useBringup } from './bringup'

const bringup = useBringup()
/** The rulers are read pixel by pixel, so only their ends are drawn. */
const ends = computed(() => bringup.live?.picture === 'position' && bringup.glass)
</script>

<template>
  <figure v-if="bringup.live && bringup.proof.simulated" class="glass">
    <PanelDrawing
      :raster="ends ? { ...bringup.spec, ...ends } : bringup.spec"
      :frame="bringup.glass"
      label="The virtual panel"
    />
    <figcaption class="muted">
      {{ bringup.glass ? 'The virtual panel shows this' : 'The virtual panel shows no picture'
      }}<template v-if="ends">, magnified: its left edge, and below that its top edge</template>
    </figcaption>
  </figure>
</template>

<style scoped>
.glass {
  margin: 0;
}
figcaption {
  text-align: center;
}
</style>
