<script setup lang="ts">
import PanelDrawing from '@renderer/components/PanelDrawing.vue'
import { useBringup } from './bringup'

const bringup = useBringup()
</script>

<template>
  <figure v-if="bringup.live && bringup.proof.simulated" class="glass">
    <PanelDrawing :raster="bringup.spec" :frame="bringup.glass" label="The virtual panel" />
    <figcaption class="muted">
      {{ bringup.glass ? 'The virtual panel shows this' : 'The virtual panel shows no picture' }}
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
