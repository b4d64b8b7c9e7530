<script setup lang="ts">
import { omit } from 'es-toolkit'
import FormField from '@renderer/components/FormField.vue'
import { sourceSettingsOf } from '@shared/link/diagnosis/source-settings'
import { MAPPING_TITLES } from '@shared/link/lvds/mapping'
import { useBringup } from '../bringup'

const bringup = useBringup()
const settings = sourceSettingsOf(bringup.spec)

function choose(name: string, event: Event): void {
  const { value } = event.target as HTMLSelectElement
  bringup.settings = value ? { ...bringup.settings, [name]: value } : omit(bringup.settings, [name])
}
</script>

<template>
  <FormField
    v-if="bringup.spec.link.type === 'lvds'"
    label="The source's mapping is set to"
    hint="Panelbench cannot read or set it."
  >
    <select v-model="bringup.mapping" :disabled="bringup.task.busy">
      <option v-for="(title, id) in MAPPING_TITLES" :key="id" :value="id">{{ title }}</option>
    </select>
  </FormField>
  <p v-if="settings.length > 0" class="muted">
    Panelbench cannot read the source's settings. Say what it is set for; once the link is proven,
    the exports carry that.
  </p>
  <FormField v-for="{ name, label, choices, stated } in settings" :key="name" :label="label">
    <select
      :value="bringup.settings[name] ?? ''"
      :disabled="bringup.task.busy"
      @change="choose(name, $event)"
    >
      <option value="">{{ stated ? `As the spec says: ${stated}` : 'Not known' }}</option>
      <option v-for="{ value, words } in choices" :key="value" :value="value">{{ words }}</option>
    </select>
  </FormField>
</template>
