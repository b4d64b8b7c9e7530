<script setup lang="ts">
import FormField from '@renderer/components/FormField.vue'
import NumberField from '@renderer/components/NumberField.vue'

defineProps<{ quantity: string }>()
const stated = defineModel<{
  serial?: string
  calibratedOn?: string
  calibrationDue?: string
  accuracyPercent?: number
}>({
  required: true
})
</script>

<template>
  <FormField label="Serial number" hint="If given, no other is accepted">
    <input v-model.trim="stated.serial" maxlength="200" placeholder="Any" />
  </FormField>
  <FormField label="Calibrated on">
    <input v-model="stated.calibratedOn" type="date" max="2099-12-31" />
  </FormField>
  <FormField label="Calibration due">
    <input v-model="stated.calibrationDue" type="date" max="2099-12-31" />
  </FormField>
  <NumberField
    v-model="stated.accuracyPercent"
    :label="`${quantity} accuracy`"
    unit="± %"
    hint="From its certificate, at k = 2"
    placeholder="Unknown"
    :min="0.001"
    :max="100"
  />
</template>
