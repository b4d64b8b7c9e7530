<script setup lang="ts">
import { computed, ref, watch, watchEffect } from 'vue'
import { numberAdvice, parseTypedNumber } from '@shared/typed-number'

const props = defineProps<{ min?: number; max?: number; integer?: boolean }>()
/** Undefined while the field is empty or holds no usable number. */
const model = defineModel<number | undefined>()
const emit = defineEmits<{ problem: [text: string] }>()

const input = ref<HTMLInputElement>()
const text = ref(String(model.value ?? ''))
const typed = computed(() => parseTypedNumber(text.value))

const problem = computed(() => {
  const value = typed.value
  if (value === undefined) return ''
  if (Number.isNaN(value)) return numberAdvice(text.value)
  if (props.integer && !Number.isInteger(value)) return 'Type a whole number.'
  if (props.min !== undefined && value < props.min) return `The least is ${props.min}.`
  if (props.max !== undefined && value > props.max) return `The most is ${props.max}.`
  return ''
})
const usable = computed(() => (problem.value ? undefined : typed.value))

function onInput(event: Event): void {
  text.value = (event.target as HTMLInputElement).value
  model.value = usable.value
}

watch(model, (value) => {
  if (value !== usable.value) text.value = String(value ?? '')
})
// A form does not submit while one of its fields has a problem.
watchEffect(() => input.value?.setCustomValidity(problem.value))
watch(problem, (message) => emit('problem', message))
</script>

<template>
  <input
    ref="input"
    :value="text"
    inputmode="decimal"
    autocomplete="off"
    :aria-invalid="Boolean(problem)"
    :title="problem || undefined"
    @input="onInput"
  />
</template>

<style scoped>
input {
  font-variant-numeric: tabular-nums;
}
</style>
