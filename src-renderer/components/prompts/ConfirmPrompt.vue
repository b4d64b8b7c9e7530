<script setup lang="ts">
import type { Answer } from '@shared/runs/prompt'
import { vFocus } from '@renderer/composables/focus'
import { useShortcuts } from '@renderer/composables/shortcuts'

const { label = 'Continue' } = defineProps<{ label?: string }>()
const emit = defineEmits<{ answer: [answer: Answer] }>()
const confirm = (): void => emit('answer', { kind: 'confirm' })
useShortcuts([{ keys: ['Enter', 'Space'], label: 'Continue', run: confirm }])
</script>

<template>
  <div>
    <button v-focus type="button" class="primary large" @click="confirm">
      {{ label }} <kbd>Enter</kbd>
    </button>
  </div>
</template>
