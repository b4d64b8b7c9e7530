<script setup lang="ts">
import { computed } from 'vue'
import type { AttachedDevice, DriverChoices } from '@shared/api/devices'
import NumberField from '@renderer/components/NumberField.vue'
import CalibrationFields from './CalibrationFields.vue'
import DeviceCard from './DeviceCard.vue'
import type { Draft } from './draft'
import DriverField from './DriverField.vue'
import LinkFields from './LinkFields.vue'

const props = defineProps<{ choices: DriverChoices; devices: AttachedDevice[] }>()
const draft = defineModel<Draft>({ required: true })
const driver = computed(() => props.choices.scope.find(({ id }) => id === draft.value.scope.driver))
</script>

<template>
  <DeviceCard
    v-model="draft"
    part="scope"
    purpose="for response time, flicker and the power sequence"
    :choices="choices"
  >
    <div class="fields">
      <DriverField v-model="draft.scope.driver" :drivers="choices.scope" />
      <template v-if="driver">
        <LinkFields v-model="draft.scope.link" :tcp-port="driver.tcpPort" :devices="devices" />
        <NumberField
          v-model="draft.scope.photodiodeChannel"
          label="Photodiode channel"
          required
          integer
          :min="1"
          :max="4"
        />
        <NumberField
          v-model="draft.scope.currentProbeVoltsPerAmp"
          label="Current probe"
          unit="V/A"
          hint="For inrush and lamp current"
          placeholder="None"
          :min="0.0001"
        />
      </template>
    </div>
    <div v-if="driver" class="fields">
      <CalibrationFields v-model="draft.scope" quantity="Voltage" />
    </div>
  </DeviceCard>
</template>
