<script setup lang="ts">
import type { DecisionRule } from '@shared/runs/run'
import FormField from './FormField.vue'

const model = defineModel<DecisionRule>({ required: true })
</script>

<template>
  <FormField label="Decision rule">
    <select v-model="model">
      <option value="simple">Simple acceptance</option>
      <option value="guarded">Guarded acceptance</option>
    </select>
  </FormField>
</template>
