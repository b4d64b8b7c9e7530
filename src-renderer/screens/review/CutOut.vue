<script setup lang="ts">
import { ref, watch } from 'vue'
import type { Place } from '@shared/spec/schema'
import type { ShownPdf } from './open-pdf'

const props = defineProps<{ pdf: ShownPdf; place: Place }>()

/** Fractions of the page: enough to show the row's name and unit, and the rows beside it. */
const MARGIN = { x: 0.05, y: 0.025 }
const MOST_HEIGHT = 0.2

const canvas = ref<HTMLCanvasElement>()

async function draw(place: Place): Promise<void> {
  if (!place.page || !place.box) return
  const page = await props.pdf.draw(place.page)
  const context = canvas.value?.getContext('2d')
  if (!context || place !== props.place) return
  const [left, top, right, bottom] = place.box
  const x = Math.min(left, MARGIN.x)
  const width = Math.max(right, 1 - MARGIN.x) - x
  const height = Math.min(MOST_HEIGHT, bottom - top + 2 * MARGIN.y)
  const y = Math.max(0, top - MARGIN.y)
  Object.assign(context.canvas, { width: width * page.width, height: height * page.height })
  context.translate(-x * page.width, -y * page.height)
  context.drawImage(page, 0, 0)
  context.scale(page.width, page.height)
  context.fillStyle = 'rgba(232, 185, 87, 0.25)'
  context.fillRect(left, top, right - left, bottom - top)
}

// The whole page beside it reports a page that cannot be drawn.
watch([() => props.place, canvas], ([place]) => draw(place).catch(() => undefined))
</script>

<template>
  <canvas ref="canvas" height="0" role="img" :aria-label="`Cut-out of page ${place.page}`" />
</template>

<style scoped>
canvas {
  display: block;
  width: 100%;
  border-radius: var(--radius);
  filter: brightness(0.85);
}
</style>
