<script setup lang="ts">
import { useId } from 'vue'
import type { AttachedDevice } from '@shared/api/devices'
import FormField from '@renderer/components/FormField.vue'

defineOptions({ inheritAttrs: false })
defineProps<{ label: string; hint?: string; devices: AttachedDevice[] }>()
const address = defineModel<string>()
const listId = useId()
</script>

<template>
  <FormField :label="label" :hint="hint">
    <input
      v-model.trim="address"
      v-bind="$attrs"
      :list="listId"
      autocomplete="off"
      maxlength="200"
    />
    <datalist :id="listId">
      <option
        v-for="each in devices"
        :key="each.address"
        :value="each.address"
        :label="each.model"
      />
    </datalist>
  </FormField>
</template>
