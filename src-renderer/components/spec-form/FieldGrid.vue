<script setup lang="ts">
import type { FieldPath } from '@shared/spec/validate'
import FormField from '../FormField.vue'
import { setValueAt, useMessages, valueAt } from './field'
import type { Field } from './field'
import FieldInput from './FieldInput.vue'
import RemarkList from './RemarkList.vue'

/** `target` is part of the form's draft, edited in place, and `at` is its path in the spec. */
const props = defineProps<{ target: object; at: FieldPath; fields: Field[] }>()
const emit = defineEmits<{ edited: [field: Field] }>()
const messages = useMessages()

/** The spec's own fields are known outside the form by their first name, as `link`. */
const idOf = ({ path }: Field) => (props.at.length === 0 ? path.split('.')[0] : undefined)
const leads = (field: Field) => props.fields.find((each) => idOf(each) === idOf(field)) === field

function edit(field: Field, value: unknown): void {
  setValueAt(props.target, field.path, value)
  emit('edited', field)
}
</script>

<template>
  <div class="fields">
    <div
      v-for="field in fields"
      :key="field.path"
      :class="{ wide: field.type === 'prose' || field.type === 'hex' }"
      :data-field="idOf(field)"
    >
      <FormField
        :label="field.label"
        :hint="field.hint"
        :error="messages.problemAt([...at, ...field.path.split('.')])"
      >
        <FieldInput
          :field="field"
          :model-value="valueAt(target, field.path)"
          @update:model-value="edit(field, $event)"
        />
      </FormField>
      <RemarkList v-if="leads(field)" :id="idOf(field) ?? ''" />
    </div>
  </div>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
}
.wide {
  grid-column: 1 / -1;
}
</style>
