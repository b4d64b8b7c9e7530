<script setup lang="ts" generic="Row extends object">
import { toRaw } from 'vue'
import { Plus, X } from '@lucide/vue'
import type { FieldPath } from '@shared/spec/validate'
import IconButton from '../IconButton.vue'
import { setValueAt, useMessages, valueAt } from './field'
import type { Field } from './field'
import FieldInput from './FieldInput.vue'

const props = defineProps<{
  /** What one row is, for the buttons and for screen readers. */
  noun: string
  at: FieldPath
  fields: Field[]
  numbered?: boolean
  newRow(): Row
}>()
const rows = defineModel<Row[] | undefined>()
const messages = useMessages()

// A row keeps its inputs, and any text in them, when another row is removed.
const keys = new WeakMap<object, symbol>()
function keyOf(row: Row): symbol {
  const key = keys.get(toRaw(row)) ?? Symbol()
  keys.set(toRaw(row), key)
  return key
}

const problemOf = (index: number) => messages.problemAt([...props.at, index])
</script>

<template>
  <div>
    <table v-if="rows?.length">
      <thead>
        <tr>
          <th v-if="numbered" class="narrow">No.</th>
          <th v-for="field in fields" :key="field.path" :class="`holds-${field.type}`">
            {{ field.label }}
          </th>
          <th class="narrow"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody v-for="(row, index) in rows" :key="keyOf(row)">
        <tr>
          <td v-if="numbered">{{ index + 1 }}</td>
          <td v-for="field in fields" :key="field.path">
            <FieldInput
              :field="field"
              :aria-label="`${field.label} of ${noun} ${index + 1}`"
              :model-value="valueAt(row, field.path)"
              @update:model-value="setValueAt(row, field.path, $event)"
            />
          </td>
          <td>
            <IconButton
              :icon="X"
              :label="`Remove ${noun} ${index + 1}`"
              @click="rows = rows.filter((each) => each !== row)"
            />
          </td>
        </tr>
        <tr v-if="problemOf(index)">
          <td :colspan="fields.length + (numbered ? 2 : 1)" class="fail">{{ problemOf(index) }}</td>
        </tr>
      </tbody>
    </table>
    <button type="button" class="small" @click="rows = [...(rows ?? []), newRow()]">
      <Plus /> Add {{ noun }}
    </button>
  </div>
</template>

<style scoped>
table {
  margin-bottom: var(--gap-s);
  table-layout: fixed;
}
thead th {
  position: static;
}
th,
td {
  padding: 2px 3px;
  border: 0;
}
td > :is(input, select, textarea) {
  display: block;
  width: 100%;
}
.narrow {
  width: 40px;
}
.holds-number {
  width: 76px;
}
.holds-prose {
  width: 50%;
}
</style>
