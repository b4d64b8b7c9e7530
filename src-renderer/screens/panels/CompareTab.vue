<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import type { PanelSummary } from '@shared/api/specs'
import { countOf, formatTime } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { api } from '@renderer/api'
import ChangeTable from '@renderer/components/ChangeTable.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import { useQuery } from '@renderer/composables/task'

const props = defineProps<{ spec: Spec; panels: PanelSummary[] }>()

const history = useQuery(() => api.specs.history({ model: props.spec.model }))
const choices = computed(() => [
  ...(history.data ?? []).map(({ replacedAt, spec }, index) => ({
    label: `${countOf(index + 1, 'save')} back, until ${formatTime(replacedAt)}`,
    isRelated: true,
    load: async () => spec
  })),
  ...props.panels
    .filter(({ model }) => model !== props.spec.model)
    .map(({ model }) => ({
      label: model,
      isRelated: model.split(' ')[0] === props.spec.model.split(' ')[0],
      load: () => api.specs.get({ model })
    }))
])

const chosen = ref('')
watchEffect(() => {
  if (!history.busy) chosen.value ||= choices.value.find(({ isRelated }) => isRelated)?.label ?? ''
})
const other = useQuery(
  () => choices.value.find(({ label }) => label === chosen.value)?.load(),
  [chosen]
)
</script>

<template>
  <div class="row">
    <FormField label="Compare with">
      <select v-model="chosen">
        <option value="" disabled>Choose a spec or an earlier save</option>
        <option v-for="{ label } in choices" :key="label">{{ label }}</option>
      </select>
    </FormField>
  </div>
  <ErrorNotice :error="history.error || other.error" />
  <ChangeTable
    v-if="other.data"
    :from="other.data"
    :to="spec"
    :before="chosen"
    :after="spec.model"
  />
</template>
