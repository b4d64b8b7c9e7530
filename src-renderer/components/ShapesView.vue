<script setup lang="ts">
import { computed } from 'vue'
import type { Drawing } from '@shared/charts/drawing'
import { svgElementOf } from '@shared/charts/svg'

const props = defineProps<{ drawing: Drawing }>()
const elements = computed(() => props.drawing.shapes.map(svgElementOf))
</script>

<template>
  <svg :viewBox="`0 0 ${drawing.width} ${drawing.height}`" stroke-linejoin="round">
    <component
      :is="element.tag"
      v-for="(element, index) in elements"
      :key="index"
      v-bind="element.attributes"
    >
      {{ element.text }}
    </component>
  </svg>
</template>
