<script setup lang="ts">
import { computed } from 'vue'
import PanelDrawing from '@renderer/components/PanelDrawing.vue'
import { vFocus } from '@renderer/composables/focus'
import { throughLink } from '@shared/link/diagnosis/of-panel'
import type { Option, Question } from '@shared/link/diagnosis/questions'
import { buildProbe } from '@shared/link/diagnosis/probes'
import { sketchOf } from '@shared/link/diagnosis/sketch'
import { useBringup } from '../bringup'

const props = defineProps<{ question: Question }>()
const emit = defineEmits<{ pick: [option: Option] }>()
const bringup = useBringup()

const candidates = computed(() => {
  const { probe, options } = props.question
  const sent = buildProbe(probe, bringup.spec)
  return options.map((option) => ({
    option,
    frame: sketchOf(throughLink(sent, option.fault ? [option.fault] : [], bringup.spec), probe)
  }))
})
</script>

<template>
  <div
    v-focus
    class="candidates"
    :class="{ few: candidates.length <= 4 }"
    role="group"
    tabindex="-1"
    :aria-label="question.text"
  >
    <button
      v-for="{ option, frame } in candidates"
      :key="option.label"
      class="candidate"
      @click="emit('pick', option)"
    >
      <PanelDrawing :raster="bringup.spec" :frame="frame" aria-hidden="true" />
      <span>{{ option.label }}</span>
    </button>
  </div>
</template>

<style scoped>
.candidates {
  --drawing-height: 120px;
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
  gap: 8px;
  outline: 0;
}
.few {
  --drawing-height: 300px;
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
.candidate {
  display: flex;
  flex-direction: column;
  justify-content: flex-start;
  gap: 2px;
  height: auto;
  padding: 4px 6px 6px;
  white-space: normal;
}
</style>
