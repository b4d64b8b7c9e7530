<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { parseTypedNumber } from '@shared/typed-number'
import NumberInput from '../NumberInput.vue'
import type { Field } from './field'

const props = defineProps<{ field: Field }>()
const model = defineModel<unknown>()

const choices = computed(() => {
  const listed = (props.field.choices ?? []).map((choice) =>
    typeof choice === 'string' ? ([choice, choice] as const) : choice
  )
  const isListed = listed.some(([value]) => value === model.value)
  return isListed ? listed : [[model.value, String(model.value ?? '')] as const, ...listed]
})

/** A number or a fraction. Anything else stays text, for the spec's own validation to name. */
function asNumber(word: string): number | string {
  const [top = NaN, bottom = 1, ...more] = word
    .split('/')
    .map((part) => parseTypedNumber(part) ?? NaN)
  return more.length === 0 && Number.isFinite(top / bottom) ? top / bottom : word
}

function read(typed: string): unknown {
  const { type, optional } = props.field
  const trimmed = typed.trim()
  if (trimmed === '' && optional) return undefined
  if (type === 'points') return (trimmed.match(/[^\s,;]+/g) ?? []).map(asNumber)
  if (type === 'coordinate') return asNumber(trimmed.replace(/\s+/g, '').replace(',', '.'))
  if (type === 'hex') return trimmed.replace(/0x|[\s,]/gi, '').toLowerCase()
  return trimmed
}

const write = (value: unknown): string =>
  Array.isArray(value) ? value.join(', ') : String(value ?? '')

// The text is the user's while it means the same, so that typing is never rewritten under them.
const typed = ref(write(model.value))
watch(model, (value) => {
  if (write(value) !== write(read(typed.value))) typed.value = write(value)
})

function onInput({ target }: Event): void {
  typed.value = (target as HTMLInputElement).value
  model.value = read(typed.value)
}
</script>

<template>
  <NumberInput
    v-if="field.type === 'number'"
    :model-value="typeof model === 'number' ? model : undefined"
    @update:model-value="model = $event"
  />
  <select v-else-if="field.type === 'select'" v-model="model">
    <option v-for="[value, label] in choices" :key="label" :value="value">{{ label }}</option>
  </select>
  <textarea
    v-else-if="field.type === 'prose' || field.type === 'hex'"
    :class="{ mono: field.type === 'hex' }"
    :rows="field.type === 'hex' ? 8 : 2"
    :value="typed"
    @input="onInput"
  />
  <input v-else :value="typed" autocomplete="off" @input="onInput" />
</template>
