<script setup lang="ts">
import { computed } from 'vue'
import { startingMethod } from '@shared/spec/edit'
import type { MethodKind } from '@shared/spec/method'
import { layoutPoints } from '@shared/spec/positions'
import type { Limit, Spec } from '@shared/spec/schema'
import { pointsOf } from '@shared/spec/sites'
import { unitFits, unitOf } from '@shared/spec/units'
import FormField from '../FormField.vue'
import PanelDrawing from '../PanelDrawing.vue'
import { OPTIONAL, number, prose, text } from './field'
import FieldGrid from './FieldGrid.vue'
import FieldTable from './FieldTable.vue'
import { METHOD_TITLES, methodFields } from './method-fields'

const props = defineProps<{ id: string; spec: Spec }>()
const limit = defineModel<Limit>({ required: true })
defineEmits<{ remove: [] }>()

const ABOUT = [
  text('title', 'Title'),
  text('unit', 'Unit'),
  text('section', 'Datasheet section'),
  prose('conditions', 'Conditions', OPTIONAL),
  prose('assumption', 'Assumption, which reports list', OPTIONAL)
]
const RESTATED = [
  text('section', 'Also printed in section'),
  number('min', 'Min'),
  number('typ', 'Typ'),
  number('max', 'Max')
]
const INSPECTION = [
  number('afterMinutes', 'After (min)'),
  text('pattern', 'Pattern'),
  prose('question', 'Question')
]

const points = computed(() => {
  const { method } = limit.value
  if (method.kind === 'crosstalk') return layoutPoints(props.spec, 'crosstalk')
  if ('layout' in method) return layoutPoints(props.spec, method.layout)
  if (!['luminance', 'contrast', 'chromaticity', 'gamut'].includes(method.kind)) return undefined
  return pointsOf(props.spec, 'at' in method ? method.at : undefined)
})

function afterMethodEdit(): void {
  const { method, unit } = limit.value
  if ('at' in method && method.at?.layout === undefined) delete method.at
  if (!unitFits(method, unit)) limit.value.unit = unitOf(method) ?? unit
}

const kind = computed({
  get: () => limit.value.method.kind,
  set(chosen: MethodKind) {
    limit.value.method = startingMethod(chosen, props.spec)
    afterMethodEdit()
  }
})
</script>

<template>
  <div class="stack details">
    <FormField label="Method" class="kind">
      <select v-model="kind">
        <option v-for="(title, each) in METHOD_TITLES" :key="each" :value="each">
          {{ title }}
        </option>
      </select>
    </FormField>
    <FieldGrid
      :key="kind"
      :target="limit.method"
      :at="['limits', id, 'method']"
      :fields="methodFields(spec, limit.method)"
      @edited="afterMethodEdit"
    />
    <FieldTable
      v-if="limit.method.kind === 'sticking'"
      v-model="limit.method.inspections"
      noun="inspection"
      :at="['limits', id, 'method', 'inspections']"
      :fields="INSPECTION"
      :new-row="() => ({ afterMinutes: 0, pattern: 'gray:31', question: '' })"
    />
    <PanelDrawing
      v-if="points"
      :raster="spec"
      :points="points"
      :pattern="kind === 'crosstalk' ? 'crosstalk-b' : undefined"
      :label="`Where ${limit.title} is measured`"
      subdued
    />
    <FieldGrid :target="limit" :at="['limits', id]" :fields="ABOUT" />
    <FieldTable
      v-model="limit.elsewhere"
      noun="value from another section"
      :at="['limits', id, 'elsewhere']"
      :fields="RESTATED"
      :new-row="() => ({ section: '' })"
    />
    <div>
      <button type="button" class="danger small" @click="$emit('remove')">Remove this limit</button>
    </div>
  </div>
</template>

<style scoped>
.details {
  --drawing-height: 150px;
  padding: var(--gap-s) var(--gap) var(--gap);
  border-left: 2px solid var(--accent);
}
.kind {
  max-width: 240px;
}
</style>
