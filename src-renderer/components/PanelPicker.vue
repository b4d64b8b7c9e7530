<script setup lang="ts">
import { watchEffect } from 'vue'
import { api } from '@renderer/api'
import { useQuery } from '@renderer/composables/task'
import { remembered } from '@renderer/preferences'
import FormField from './FormField.vue'

/**
 * With `none`, that text is offered as a choice, and its value is empty.
 * An `incidental` choice, as for a filter, does not become the panel that other screens start on.
 */
const {
  label = 'Panel',
  none = undefined,
  incidental
} = defineProps<{ label?: string; none?: string; incidental?: boolean }>()
const model = defineModel<string>({ required: true })
const last = remembered('panel')
const panels = useQuery(() => api.specs.list())

watchEffect(() => {
  const models = panels.data?.map((panel) => panel.model)
  if (!models) return
  if (models.includes(model.value) && !incidental) last.value = model.value
  else if (!model.value && !none)
    model.value = models.includes(last.value) ? last.value : (models[0] ?? '')
})
</script>

<template>
  <FormField :label="label" :error="panels.error">
    <select v-model="model">
      <option v-if="none" value="">{{ none }}</option>
      <option v-for="panel in panels.data" :key="panel.model" :value="panel.model">
        {{ panel.model }} · {{ panel.width }} × {{ panel.height }}
      </option>
    </select>
  </FormField>
</template>
