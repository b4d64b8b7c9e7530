<script setup lang="ts">
import { xor } from 'es-toolkit'
import { computed } from 'vue'
import type { AttachedDevice, DriverChoices } from '@shared/api/devices'
import { railKey } from '@shared/benches/schema'
import FormField from '@renderer/components/FormField.vue'
import NumberField from '@renderer/components/NumberField.vue'
import CalibrationFields from './CalibrationFields.vue'
import DeviceCard from './DeviceCard.vue'
import type { Draft } from './draft'
import DriverField from './DriverField.vue'
import LinkFields from './LinkFields.vue'

const props = defineProps<{
  choices: DriverChoices & { rails: string[] }
  devices: AttachedDevice[]
}>()
const draft = defineModel<Draft>({ required: true })
const driver = computed(() =>
  props.choices.supply.find(({ id }) => id === draft.value.supply.driver)
)
/** Each rail once, spelt as the bench has it. */
const rails = computed(() => {
  const ids = [...props.choices.rails, ...Object.keys(draft.value.supply.rails)]
  return [...new Map(ids.map((id) => [railKey(id), id])).values()]
})

function toggleNegative(channel: number): void {
  const channels = xor(draft.value.supply.negativeChannels ?? [], [channel])
  draft.value.supply.negativeChannels = channels.length > 0 ? channels : undefined
}
</script>

<template>
  <DeviceCard
    v-model="draft"
    part="supply"
    purpose="powers the panel and reads its current"
    :choices="choices"
  >
    <div class="fields">
      <DriverField v-model="draft.supply.driver" :drivers="choices.supply" />
      <LinkFields
        v-if="driver"
        v-model="draft.supply.link"
        :tcp-port="driver.tcpPort"
        :devices="devices"
      />
    </div>
    <template v-if="driver">
      <div class="fields">
        <FormField v-for="rail in rails" :key="rail" :label="`Rail ${rail}`">
          <select v-model="draft.supply.rails[rail]">
            <option :value="undefined">Not wired</option>
            <option v-for="channel in 3" :key="channel" :value="channel">
              Channel {{ channel }}
            </option>
          </select>
        </FormField>
      </div>
      <div class="row polarity" role="group" aria-label="Negative channels">
        Wired with + to ground, for a negative rail:
        <label v-for="channel in 3" :key="channel">
          <input
            type="checkbox"
            :checked="draft.supply.negativeChannels?.includes(channel)"
            @change="toggleNegative(channel)"
          />
          Channel {{ channel }}
        </label>
      </div>
      <small class="warn">
        Check these against the wiring: a backlight voltage on a logic input destroys the panel.
      </small>
      <label>
        <input v-model="draft.supply.throughBoard" type="checkbox" />
        A board between the supply and the panel switches the rails and signals in the datasheet's
        times
      </label>
      <div class="fields">
        <CalibrationFields v-model="draft.supply" quantity="Current" />
        <NumberField
          v-model="draft.supply.accuracyMa"
          label="Current offset"
          unit="± mA"
          hint="Adds to the percentage"
          :min="0"
        />
      </div>
    </template>
  </DeviceCard>
</template>

<style scoped>
/* Wide enough that a box is not taken for that of the channel before it. */
.polarity {
  column-gap: 28px;
}
</style>
