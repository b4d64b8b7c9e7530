<script setup lang="ts">
import { computed } from 'vue'
import { FILE_KINDS, LEVEL_SCALES, LUMINANCE_UNITS, flagsOf } from '@shared/imports/mapping'
import type { Mapping } from '@shared/imports/mapping'
import FormField from '@renderer/components/FormField.vue'
import NumberField from '@renderer/components/NumberField.vue'

const mapping = defineModel<Mapping>({ required: true })

const CHOICES = [
  ['as', 'The file is', FILE_KINDS],
  ['unit', 'Luminance is in', LUMINANCE_UNITS],
  ['levels', 'Levels are', LEVEL_SCALES]
] as const
const TEXTS = [
  ['pattern', 'Pattern, where none is named', 'white, green, gray:32'],
  ['layout', 'Layout, where none is named', '9, 13, centre'],
  ['skipRows', 'Leave out rows', '2-6, 9'],
  ['sheets', 'Use only sheets', 'A001, Colour'],
  ['blocks', 'Use only blocks', '1, 3']
] as const

const flags = computed(() => flagsOf(mapping.value))

function set(key: keyof Mapping, value: unknown): void {
  const savedFields = mapping.value.savedFields?.filter((field) => field !== key)
  mapping.value = { ...mapping.value, [key]: value, savedFields }
}

function type(key: keyof Mapping, event: Event): void {
  const text = (event.target as HTMLInputElement).value.trim()
  const list = text.split(',').map((part) => part.trim())
  const value = key === 'sheets' ? list : key === 'blocks' ? list.map(Number) : text
  set(key, text === '' ? undefined : value)
}
</script>

<template>
  <div class="fields">
    <FormField v-for="[key, label, choices] in CHOICES" :key :label>
      <select :value="mapping[key] ?? ''" @change="type(key, $event)">
        <option value="">As the file shows</option>
        <option v-for="(words, value) in choices" :key="value" :value>{{ words }}</option>
      </select>
    </FormField>
    <NumberField
      label="Row of headings"
      hint="0 if there is none"
      :model-value="mapping.headingRow"
      :min="0"
      integer
      @update:model-value="set('headingRow', $event)"
    />
    <FormField v-for="[key, label, example] in TEXTS" :key :label :hint="`As in ${example}`">
      <input :value="[mapping[key] ?? []].flat().join(', ')" @change="type(key, $event)" />
    </FormField>
  </div>
  <div v-if="flags" class="row">
    <code class="mono grow">{{ flags }}</code>
    <button @click="mapping = {}">Undo all corrections</button>
  </div>
</template>
