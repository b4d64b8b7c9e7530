<script setup lang="ts">
import { onMounted, reactive, ref } from 'vue'
import type { Answer, Field } from '@shared/runs/prompt'
import NumberField from '../NumberField.vue'

defineProps<{ fields: Field[] }>()
const emit = defineEmits<{ answer: [answer: Answer] }>()
const form = ref<HTMLFormElement>()
const typed = reactive<Record<string, number | undefined>>({})
const inputs = (): HTMLInputElement[] => [...(form.value?.querySelectorAll('input') ?? [])]

function submit(): void {
  const given = Object.entries(typed).filter(
    (entry): entry is [string, number] => entry[1] !== undefined
  )
  emit('answer', { kind: 'numbers', values: Object.fromEntries(given) })
}

/**
 * Enter goes from field to field, so that one hand on the keypad is enough. Space does not: in
 * "1 200" it would send the 1.
 */
function advance(event: KeyboardEvent): void {
  const input = event.target as HTMLInputElement
  if (event.repeat || !input.reportValidity()) return
  const next = inputs()[inputs().indexOf(input) + 1]
  if (next) next.focus()
  else form.value?.requestSubmit()
}

onMounted(() => inputs()[0]?.focus())
</script>

<template>
  <form ref="form" class="fields" @submit.prevent="submit">
    <NumberField
      v-for="field in fields"
      :key="field.id"
      v-model="typed[field.id]"
      :label="field.label"
      :unit="field.unit"
      :hint="field.optional ? 'Optional' : undefined"
      :min="field.least"
      :max="field.most"
      :required="!field.optional"
      @keydown.enter.prevent="advance"
    />
    <button class="primary">Record <kbd>Enter</kbd></button>
  </form>
</template>

<style scoped>
form {
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
}
button {
  margin-top: 21px;
}
</style>
