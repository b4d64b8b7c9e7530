<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue'
import { PlugZap, Sun } from '@lucide/vue'
import { describeConnection } from '@shared/api/devices'
import type { Connection, DriverChoices } from '@shared/api/devices'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useTask } from '@renderer/composables/task'
import { ROLE_TITLES, toSetup } from './draft'
import type { Draft, Role } from './draft'

const props = defineProps<{ part: Role; purpose: string; choices: DriverChoices }>()
const draft = defineModel<Draft>({ required: true })

const titleId = useId()
const task = useTask()
const connection = ref<Connection>()
const hasWire = computed(
  () => !['', 'typed', 'manual'].includes(draft.value[props.part].driver ?? '')
)

// A result holds only for the driver that gave it.
watch(
  () => draft.value[props.part].driver,
  () => {
    connection.value = undefined
    task.error = ''
  }
)

async function test(read: boolean): Promise<void> {
  if (task.busy) return
  const role = props.part
  connection.value = undefined
  connection.value = await task.run(() =>
    api.benches.test({ setup: toSetup(draft.value, props.choices, role), role, read })
  )
  // Ties the accuracy and the calibration dates to this very instrument.
  if (role !== 'output') draft.value[role].serial ||= connection.value?.instrument.serial
}
</script>

<template>
  <section class="card stack" :aria-labelledby="titleId">
    <div class="row">
      <h2 :id="titleId">{{ ROLE_TITLES[part] }}</h2>
      <span class="muted grow">{{ purpose }}</span>
      <template v-if="hasWire">
        <button v-if="part === 'meter'" type="button" class="small" @click="test(true)">
          <Sun /> Take a reading
        </button>
        <button type="button" class="small" @click="test(false)">
          <PlugZap /> Test connection
        </button>
      </template>
    </div>
    <ProgressBar v-if="task.busy" :label="`Waiting for the ${ROLE_TITLES[part].toLowerCase()}`" />
    <ErrorNotice :error="task.error" />
    <NoticeBox v-if="connection" tone="success">
      Connected to {{ describeConnection(connection) }}
      <p v-for="remark in connection.remarks" :key="remark" class="warn">{{ remark }}</p>
    </NoticeBox>
    <slot />
    <label v-if="part !== 'output' && hasWire && draft[part].driver !== 'spotread'">
      <input v-model="draft[part].tryUnlistedModel" type="checkbox" />
      Try an unlisted model of the same family. Reports mark it as untested
    </label>
  </section>
</template>
