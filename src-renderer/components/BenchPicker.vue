<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { api } from '../api'
import { useQuery } from '../composables/task'
import { remembered } from '../preferences'
import FormField from './FormField.vue'

const model = defineModel<string>({ required: true })
const last = remembered('bench', VIRTUAL_BENCH)
const benches = useQuery(() => api.benches.list())
const saved = computed(() =>
  benches.data?.map(({ name }) => name).filter((name) => name !== VIRTUAL_BENCH)
)

watchEffect(() => {
  if (benches.busy) return
  const names = [VIRTUAL_BENCH, ...(saved.value ?? [])]
  if (names.includes(model.value)) last.value = model.value
  else model.value = names.includes(last.value) ? last.value : VIRTUAL_BENCH
})
</script>

<template>
  <FormField label="Bench" :error="benches.error">
    <select v-model="model">
      <option :value="VIRTUAL_BENCH">Virtual bench (simulated)</option>
      <option v-for="name in saved" :key="name">{{ name }}</option>
    </select>
  </FormField>
</template>
