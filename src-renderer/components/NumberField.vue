<script setup lang="ts">
import { ref } from 'vue'
import FormField from './FormField.vue'
import NumberInput from './NumberInput.vue'

defineOptions({ inheritAttrs: false })
defineProps<{ label: string; unit?: string; hint?: string }>()
const model = defineModel<number | undefined>()
const problem = ref('')
</script>

<template>
  <FormField :label="unit ? `${label} (${unit})` : label" :hint="hint" :error="problem">
    <NumberInput v-model="model" v-bind="$attrs" @problem="problem = $event" />
  </FormField>
</template>
