<script setup lang="ts">
import { Check, ChevronRight, Dot, Minus, TriangleAlert } from '@lucide/vue'
import { ref, watch } from 'vue'
import type { StepProgress } from '@shared/runs/progress'

const props = defineProps<{ steps: StepProgress[]; current?: number }>()

const LOOKS = {
  pending: { icon: Dot, tone: 'muted' },
  done: { icon: Check, tone: 'muted' },
  skipped: { icon: Minus, tone: 'warn' },
  error: { icon: TriangleAlert, tone: 'warn' }
}
const list = ref<HTMLElement>()

watch(
  [() => props.current, list],
  () => {
    const row = list.value?.querySelector<HTMLElement>('[aria-current]')
    if (row) list.value?.scrollTo({ top: row.offsetTop - list.value.clientHeight / 2 })
  },
  { flush: 'post' }
)
</script>

<template>
  <ol ref="list" class="card scroll" tabindex="0" aria-label="Steps">
    <li
      v-for="(step, index) in steps"
      :key="step.id"
      :class="step.state"
      :aria-current="index === current ? 'step' : undefined"
    >
      <ChevronRight v-if="index === current" />
      <component :is="LOOKS[step.state].icon" v-else :class="LOOKS[step.state].tone" />
      <span class="title"
        >{{ step.title }}<span class="visually-hidden">, {{ step.state }}</span></span
      >
      <small class="summary" :class="LOOKS[step.state].tone" :title="step.summary">{{
        step.summary?.split(', ')[0]
      }}</small>
    </li>
  </ol>
</template>

<style scoped>
ol {
  position: relative;
  flex: 1;
  padding: var(--gap-s);
}
li {
  display: flex;
  align-items: center;
  gap: var(--gap-s);
  padding: 4px 6px;
  border-radius: 4px;
  font-size: 12.5px;
}
.pending {
  color: var(--muted);
}
[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}
.title {
  flex: 1;
}
.summary {
  max-width: 45%;
  overflow: hidden;
  font-variant-numeric: tabular-nums;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
