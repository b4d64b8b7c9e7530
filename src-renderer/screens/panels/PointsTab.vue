<script setup lang="ts">
import { computed } from 'vue'
import { limitsOf } from '@shared/spec/limits'
import { layoutPoints } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import PanelDrawing from '@renderer/components/PanelDrawing.vue'

const props = defineProps<{ spec: Spec }>()

const names = computed(() => [
  ...new Set([
    ...Object.keys(props.spec.layouts),
    ...limitsOf(props.spec, 'crosstalk').map(() => 'crosstalk')
  ])
])
</script>

<template>
  <div v-if="names.length" class="layouts">
    <figure v-for="name in names" :key="name" class="stack tight">
      <figcaption>Layout {{ name }}</figcaption>
      <PanelDrawing
        :raster="spec"
        :points="layoutPoints(spec, name)"
        :pattern="name === 'crosstalk' ? 'crosstalk-b' : undefined"
        :label="`The points of layout ${name}`"
        subdued
      />
      <small v-if="spec.layouts[name]?.assumption">
        <span class="tag">Assumed</span> {{ spec.layouts[name]?.assumption }}
      </small>
    </figure>
  </div>
  <p v-else class="muted">This spec measures at the centre alone.</p>
</template>

<style scoped>
.layouts {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(340px, 1fr));
  gap: var(--gap-l);
}
</style>
