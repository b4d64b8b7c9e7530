<script setup lang="ts">
import { computed } from 'vue'
import type { AttachedDevice, DriverChoices } from '@shared/api/devices'
import AddressField from './AddressField.vue'
import DeviceCard from './DeviceCard.vue'
import type { Draft } from './draft'
import DriverField from './DriverField.vue'

const OUTPUTS = [
  { id: 'displaylink', title: 'DisplayLink DL-1x5 USB adapter' },
  { id: 'gud', title: 'Generic USB Display (GUD) adapter' },
  { id: 'display', title: "System display (one of this PC's monitors)" },
  { id: 'manual', title: 'A pattern generator, set by hand' }
]

const props = defineProps<{ choices: DriverChoices; devices: AttachedDevice[] }>()
const draft = defineModel<Draft>({ required: true })

const candidates = computed(() =>
  props.devices.filter(
    ({ role, driver }) => role === 'output' && driver === draft.value.output.driver
  )
)
</script>

<template>
  <DeviceCard v-model="draft" part="output" purpose="puts patterns on the panel" :choices="choices">
    <div class="fields">
      <DriverField
        v-model="draft.output.driver"
        :drivers="OUTPUTS"
        required
        @change="draft.output.device = undefined"
      />
      <AddressField
        v-if="draft.output.driver !== 'manual'"
        v-model="draft.output.device"
        :label="draft.output.driver === 'display' ? 'Monitor' : 'Serial number'"
        placeholder="The only one attached"
        :devices="candidates"
      />
    </div>
  </DeviceCard>
</template>
