<script setup lang="ts">
import { reactive, ref } from 'vue'
import { LOGO_LIMIT_MB } from '@shared/records/settings'
import type { Lab } from '@shared/records/settings'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import { useTask } from '@renderer/composables/task'
import { pickFile } from '@renderer/files'
import { toast } from '@renderer/toasts'

const props = defineProps<{ saved: { lab: Lab; station: string } }>()
const lab = reactive({ ...props.saved.lab })
const station = ref(props.saved.station)
const task = useTask()

const chooseLogo = () =>
  task.run(async () => {
    const file = await pickFile('.png,.jpg,.jpeg')
    if (!file) return
    // The first bytes of each format, in base64.
    const type = file.base64.startsWith('/9j/') ? 'jpeg' : file.base64.startsWith('iVBOR') && 'png'
    if (!type || file.base64.length * 0.75 > LOGO_LIMIT_MB * 1e6)
      throw new Error(
        `${file.name} cannot be the logo. Choose a PNG or a JPEG under ${LOGO_LIMIT_MB} MB.`
      )
    lab.logo = `data:image/${type};base64,${file.base64}`
  })

const save = () =>
  task.run(async () => {
    await api.records.saveSettings({ lab, station: station.value })
    toast('Settings saved')
  })
</script>

<template>
  <form class="card stack" @submit.prevent="save">
    <h2>Lab and station</h2>
    <FormField label="Lab's name" hint="The name, address and logo head every report.">
      <input v-model="lab.name" maxlength="120" />
    </FormField>
    <FormField label="Address">
      <textarea v-model="lab.address" rows="3" maxlength="400" />
    </FormField>
    <div class="row">
      <img v-if="lab.logo" :src="lab.logo" alt="The logo" />
      <button type="button" @click="chooseLogo">Choose a logo</button>
      <button v-if="lab.logo" type="button" class="quiet" @click="lab.logo = undefined">
        Remove the logo
      </button>
    </div>
    <div class="fields">
      <FormField label="Paper">
        <select v-model="lab.paper">
          <option>A4</option>
          <option>Letter</option>
        </select>
      </FormField>
      <FormField label="Station" hint="New runs on this PC carry this name.">
        <input v-model="station" maxlength="60" required />
      </FormField>
    </div>
    <ErrorNotice :error="task.error" />
    <div class="row"><button class="primary">Save</button></div>
  </form>
</template>

<style scoped>
img {
  max-width: 180px;
  max-height: 56px;
  padding: 4px;
  border-radius: var(--radius);
  background: var(--muted);
}
</style>
