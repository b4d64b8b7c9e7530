<script setup lang="ts">
import { computed } from 'vue'
import type { AttachedDevice } from '@shared/api/devices'
import FormField from '@renderer/components/FormField.vue'
import NumberField from '@renderer/components/NumberField.vue'
import AddressField from './AddressField.vue'
import type { LinkDraft } from './draft'

const props = defineProps<{ tcpPort: number; devices: AttachedDevice[] }>()
const link = defineModel<LinkDraft>({ required: true })

const onUsb = computed(() =>
  props.devices.filter(
    ({ connection, role }) => connection === 'usb' && role !== 'output' && role !== 'meter'
  )
)
</script>

<template>
  <FormField label="Connection">
    <select v-model="link.kind">
      <option value="host">Network</option>
      <option value="usb">USB</option>
    </select>
  </FormField>
  <template v-if="link.kind === 'host'">
    <FormField label="Address" hint="As its LAN menu shows it">
      <input v-model.trim="link.host" required maxlength="200" placeholder="Such as 192.168.1.20" />
    </FormField>
    <NumberField
      v-model="link.port"
      label="TCP port"
      :placeholder="tcpPort"
      integer
      :min="1"
      :max="65535"
    />
  </template>
  <AddressField v-else v-model="link.usb" label="USB serial number" required :devices="onUsb" />
</template>
