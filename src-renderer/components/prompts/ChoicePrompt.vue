<script setup lang="ts">
import type { Answer } from '@shared/runs/prompt'
import { vFocus } from '@renderer/composables/focus'
import { useShortcuts } from '@renderer/composables/shortcuts'

const { choices } = defineProps<{ choices: { id: string; label: string }[] }>()
const emit = defineEmits<{ answer: [answer: Answer] }>()

// Counts keep their own digits, so that 2 never chooses the second entry, which may be "1".
const byInitial = choices.some(({ id }) => /^(yes|no|\d)$/.test(id))
const options = choices.map(({ id, label }, index) => ({
  label,
  keys: byInitial ? id.charAt(0).toUpperCase() : String(index + 1),
  alone: true,
  run: () => emit('answer', { kind: 'choice', id })
}))
const keyed = options.filter(
  ({ keys }) => options.filter((other) => other.keys === keys).length === 1
)
useShortcuts(keyed)
</script>

<template>
  <!-- No button starts with the focus: a foot switch must not pass a panel that nobody looked at. -->
  <div v-focus class="row" tabindex="-1">
    <button
      v-for="option in options"
      :key="option.label"
      type="button"
      class="large"
      @click="option.run"
    >
      {{ option.label }}
      <kbd v-if="keyed.includes(option) && option.keys !== option.label">{{ option.keys }}</kbd>
    </button>
  </div>
</template>
