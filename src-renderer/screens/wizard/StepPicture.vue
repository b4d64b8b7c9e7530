<script setup lang="ts">
import { computed } from 'vue'
import type { RunProgress } from '@shared/runs/progress'
import FigureView from '@renderer/components/FigureView.vue'
import PanelDrawing from '@renderer/components/PanelDrawing.vue'
import { currentStep } from './current-step'

const { progress } = defineProps<{ progress: RunProgress }>()

const step = computed(() => currentStep(progress))
const task = computed(() =>
  progress.prompt?.kind === 'confirm' ? progress.prompt.task : undefined
)
const aim = computed(() => (task.value?.type === 'aim' ? task.value.position : step.value?.point))
const pattern = computed(() =>
  task.value?.type === 'pattern' ? task.value.pattern : (progress.pattern ?? step.value?.pattern)
)

/** Every place that the meter visits. Layouts number their points differently, so none is labelled. */
const points = computed(() => {
  const places = new Map<string, { x: number; y: number; label: string; done: boolean }>()
  for (const { point, state } of progress.steps) {
    if (!point) continue
    const key = `${point.x},${point.y}`
    places.set(key, {
      ...point,
      label: '',
      done: state === 'done' && places.get(key)?.done !== false
    })
  }
  return [...places.values()]
})

const place = computed(() => {
  // A request to aim gives the distances itself.
  if (!aim.value || task.value?.type === 'aim') return ''
  const { width, height } = progress.spec.activeAreaMm
  const mm = (fraction: number, sizeMm: number): string => `${(fraction * sizeMm).toFixed(0)} mm`
  return `${mm(aim.value.x, width)} from the left, ${mm(aim.value.y, height)} from the top`
})
</script>

<template>
  <div class="step-picture" :class="{ shared: progress.figure }">
    <figure class="stack tight">
      <PanelDrawing
        :raster="progress.spec"
        :pattern="pattern"
        :points="aim && points"
        :aim="aim"
        subdued
      />
      <figcaption class="muted">
        <span v-if="pattern"
          >Pattern <strong>{{ pattern }}</strong></span
        >
        <span v-if="place"
          >Aim <strong>{{ place }}</strong></span
        >
      </figcaption>
    </figure>
    <FigureView v-if="progress.figure" :figure="progress.figure" />
  </div>
</template>

<style scoped>
.step-picture {
  --drawing-height: max(120px, 100cqh - 64px);
  display: grid;
  flex: 1;
  align-items: center;
  gap: var(--gap);
  min-height: 190px;
  container-type: size;
}
.shared {
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  gap: var(--gap-l);
  min-height: 290px;
}
figcaption {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  text-align: center;
  gap: 0 var(--gap-l);
}
strong {
  color: var(--text);
  font-weight: 500;
}
</style>
