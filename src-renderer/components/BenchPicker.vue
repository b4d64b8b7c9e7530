<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { api } from '@renderer/api'
import { useQuery } from '@renderer/composables/task'
import { remembered } from '@renderer/preferences'
import FormField from './FormField.vue'

const model = defineModel<string>({ required: true })
const last = remembered('bench', VIRTUAL_BENCH)
const benches = useQuery(() => api.benches.list())
const saved = computed(
  () => benches.data?.map(({ name }) => name).filter((name) => name !== VIRTUAL_BENCH) ?? []
)
const isListed = (name: string): boolean => name === VIRTUAL_BENCH || saved.value.includes(name)

// A bench that has gone is never swapped for the virtual one, on which any panel would pass.
const problem = computed(() =>
  benches.data && model.value && !isListed(model.value)
    ? `There is no bench "${model.value}" now. Choose another.`
    : benches.error
)

watchEffect(() => {
  if (benches.busy) return
  if (isListed(model.value)) last.value = model.value
  else model.value ||= isListed(last.value) ? last.value : VIRTUAL_BENCH
})
</script>

<template>
  <FormField label="Bench" :error="problem">
    <select v-model="model">
      <option :value="VIRTUAL_BENCH">Virtual bench (simulated)</option>
      <option v-for="name in saved" :key="name">{{ name }}</option>
    </select>
  </FormField>
</template>
