<script setup lang="ts">
import type { Raster } from '@shared/patterns/frame'
import type { Answer, Prompt } from '@shared/runs/prompt'
import CapturePrompt from './CapturePrompt.vue'
import ChoicePrompt from './ChoicePrompt.vue'
import ConfirmPrompt from './ConfirmPrompt.vue'
import MarksPrompt from './MarksPrompt.vue'
import NumbersPrompt from './NumbersPrompt.vue'

/** Give each question its own `key`, so that it starts empty. Only a defect map needs `raster`. */
defineProps<{
  prompt: Prompt
  raster?: Raster
  pattern?: string
  confirmLabel?: string
}>()
const emit = defineEmits<{ answer: [answer: Answer] }>()
const send = (answer: Answer): void => emit('answer', answer)
</script>

<template>
  <div class="stack" role="group" aria-label="Question">
    <p class="question" role="status">{{ prompt.text }}</p>
    <ConfirmPrompt v-if="prompt.kind === 'confirm'" :label="confirmLabel" @answer="send" />
    <NumbersPrompt v-else-if="prompt.kind === 'numbers'" :fields="prompt.fields" @answer="send" />
    <ChoicePrompt v-else-if="prompt.kind === 'choice'" :choices="prompt.choices" @answer="send" />
    <CapturePrompt v-else-if="prompt.kind === 'capture'" :signals="prompt.signals" @answer="send" />
    <MarksPrompt
      v-else-if="raster"
      :raster="raster"
      :pattern="pattern"
      :marked="prompt.marked"
      @answer="send"
    />
  </div>
</template>

<style scoped>
.question {
  font-size: 17px;
  line-height: 1.35;
  white-space: pre-line;
}
</style>
