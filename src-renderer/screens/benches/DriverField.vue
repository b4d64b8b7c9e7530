<script setup lang="ts">
import type { DriverChoice } from '@shared/api/devices'
import FormField from '@renderer/components/FormField.vue'

defineProps<{ drivers: DriverChoice[]; required?: boolean }>()
const driver = defineModel<string>()
</script>

<template>
  <FormField label="Kind" class="driver">
    <select v-model="driver">
      <option v-if="!required" value="">None</option>
      <option v-for="{ id, title } in drivers" :key="id" :value="id">{{ title }}</option>
    </select>
  </FormField>
</template>

<style scoped>
.driver {
  grid-column: span 2;
}
</style>
