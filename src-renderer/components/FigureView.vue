<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, toRaw, useTemplateRef } from 'vue'
import { drawFigure } from '@shared/charts/draw'
import type { Figure } from '@shared/charts/figure'
import { DARK } from '@shared/charts/theme'
import ShapesView from './ShapesView.vue'

/** Fills the width that it is given. `height` is a wish, in pixels. */
const props = defineProps<{ figure: Figure; height?: number }>()

const root = useTemplateRef<HTMLElement>('root')
const width = ref(0)
// Drawn at its real size, so that text is never scaled; a frame later, as drawing changes the height.
const observer = new ResizeObserver(([entry]) =>
  requestAnimationFrame(() => (width.value = Math.floor(entry?.contentRect.width ?? 0)))
)
onMounted(() => root.value && observer.observe(root.value))
onBeforeUnmount(() => observer.disconnect())

const drawing = computed(() =>
  width.value
    ? drawFigure(toRaw(props.figure), DARK, Math.max(260, width.value), props.height)
    : null
)
</script>

<template>
  <figure ref="root" class="figure">
    <figcaption>
      <strong>{{ figure.title }}</strong>
      <span v-if="figure.caption" class="muted">{{ figure.caption }}</span>
    </figcaption>
    <ShapesView v-if="drawing" :drawing="drawing" role="img" :aria-label="figure.title" />
  </figure>
</template>

<style scoped>
.figure {
  min-width: 0;
  margin: 0;
}
figcaption {
  display: grid;
  gap: 2px;
  margin-bottom: var(--gap-s);
}
figcaption span {
  font-size: 12px;
}
svg {
  display: block;
  width: 100%;
  height: auto;
}
</style>
