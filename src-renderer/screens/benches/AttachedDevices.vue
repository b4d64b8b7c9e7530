<script setup lang="ts">
import { RefreshCw } from '@lucide/vue'
import type { Attached, AttachedDevice } from '@shared/api/devices'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import type { Query } from '@renderer/composables/task'

defineProps<{ attached: Query<Attached> }>()
defineEmits<{ use: [device: AttachedDevice] }>()
</script>

<template>
  <section class="card stack" aria-labelledby="attached-devices">
    <div class="row">
      <h2 id="attached-devices" class="grow">Attached devices</h2>
      <button class="small" @click="attached.reload"><RefreshCw /> Look again</button>
    </div>
    <ErrorNotice :error="attached.error" />
    <ProgressBar v-if="attached.busy" label="Looking at USB and serial ports" />
    <template v-else-if="attached.data">
      <div v-for="(device, index) in attached.data.devices" :key="index" class="stack tight">
        <div class="row">
          <div class="grow">
            {{ device.model }}
            <small class="muted mono address">{{ device.address }}</small>
          </div>
          <button
            v-if="device.role && !device.problem"
            class="small"
            :aria-label="`Use ${device.model}`"
            @click="$emit('use', device)"
          >
            Use
          </button>
        </div>
        <small v-if="device.problem" class="warn">{{ device.problem }}</small>
      </div>
      <p v-if="!attached.data.devices.length">None found.</p>
      <small v-for="note in attached.data.notes" :key="note" class="muted">{{ note }}</small>
    </template>
    <small class="muted">
      The network is never searched: type an instrument's address. If a device is missing, ask the
      <RouterLink to="/doctor">doctor</RouterLink>.
    </small>
  </section>
</template>

<style scoped>
section {
  overflow-wrap: anywhere;
}
.address {
  display: block;
}
</style>
