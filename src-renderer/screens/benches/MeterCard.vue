<script setup lang="ts">
import { computed } from 'vue'
import type { AttachedDevice, DriverChoices } from '@shared/api/devices'
import type { MeterOption } from '@shared/benches/schema'
import FormField from '@renderer/components/FormField.vue'
import NumberField from '@renderer/components/NumberField.vue'
import AddressField from './AddressField.vue'
import CalibrationFields from './CalibrationFields.vue'
import CorrectionTable from './CorrectionTable.vue'
import DeviceCard from './DeviceCard.vue'
import type { Draft } from './draft'
import DriverField from './DriverField.vue'
import LowLightTable from './LowLightTable.vue'

const props = defineProps<{
  choices: DriverChoices
  devices: AttachedDevice[]
  savedName?: string
}>()
const draft = defineModel<Draft>({ required: true })

const meter = computed(() => draft.value.meter)
const driver = computed(() => props.choices.meter.find(({ id }) => id === meter.value.driver))
const has = (option: MeterOption) => driver.value?.options.includes(option)
const ports = computed(() => props.devices.filter(({ connection }) => connection === 'serial'))
</script>

<template>
  <DeviceCard v-model="draft" part="meter" purpose="for luminance and colour" :choices="choices">
    <div class="fields">
      <DriverField v-model="meter.driver" :drivers="choices.meter" />
      <FormField v-if="has('model')" label="Model" hint="For the report">
        <input v-model.trim="meter.model" maxlength="200" placeholder="Such as Topcon BM-7" />
      </FormField>
      <AddressField
        v-if="has('port')"
        v-model="meter.port"
        label="Serial port"
        :placeholder="driver?.serial ? 'Such as COM3' : 'None for a USB meter'"
        :required="Boolean(driver?.serial)"
        :devices="ports"
      />
      <NumberField
        v-if="has('baudRate')"
        v-model="meter.baudRate"
        label="Baud rate"
        :placeholder="driver?.serial?.baudRate"
        integer
        :min="300"
        :max="3000000"
      />
      <FormField v-if="has('framing')" label="Bits, parity, stop bits">
        <input v-model.trim="meter.framing" maxlength="3" :placeholder="driver?.serial?.framing" />
      </FormField>
      <NumberField
        v-if="has('syncHz')"
        v-model="meter.syncHz"
        label="Sync rate"
        unit="Hz"
        placeholder="None"
        :min="0.5"
        :max="240"
      />
      <NumberField
        v-if="has('calibrationChannel')"
        v-model="meter.calibrationChannel"
        label="Calibration channel"
        placeholder="0, the factory's"
        integer
        :min="0"
        :max="99"
      />
      <NumberField
        v-if="has('listNumber')"
        v-model="meter.listNumber"
        label="Number in spotread's list"
        placeholder="1"
        integer
        :min="1"
        :max="99"
      />
      <FormField v-if="has('displayType')" label="Display type" hint="spotread's -y letter">
        <input v-model.trim="meter.displayType" maxlength="2" placeholder="The meter's default" />
      </FormField>
      <FormField
        v-if="has('correctionFile')"
        label="Correction file"
        hint="The full path of a .ccmx or .ccss"
      >
        <input v-model.trim="meter.correctionFile" maxlength="1000" placeholder="None" />
      </FormField>
    </div>
    <template v-if="driver">
      <div class="fields">
        <CalibrationFields v-model="draft.meter" quantity="Luminance" />
        <NumberField
          v-model="meter.accuracyXy"
          label="x, y accuracy"
          unit="±"
          placeholder="Unknown"
          :min="0.00001"
          :max="0.1"
        />
        <NumberField
          v-model="meter.repeatabilityPercent"
          label="Repeatability"
          unit="± %"
          hint="For uniformity and crosstalk"
          placeholder="Unknown"
          :min="0.001"
          :max="100"
        />
        <NumberField
          v-model="meter.floorCdM2"
          label="Floor"
          unit="cd/m²"
          hint="The least that it can measure"
          placeholder="Unknown"
          :min="0.000001"
          :max="100"
        />
      </div>
      <LowLightTable v-model="meter.lowLight" />
      <CorrectionTable v-model="draft" :choices="choices" :saved-name="savedName" />
    </template>
  </DeviceCard>
</template>
