<script setup lang="ts">
import { Download, RefreshCw } from '@lucide/vue'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'

const NEWEST = 5

const logTraffic = defineModel<boolean | undefined>({ default: undefined })
const task = useTask()
const logs = useQuery(async () => (await api.benches.trafficLogs()).slice(0, NEWEST))

const save = (name: string) =>
  task.run(async () => saveFile(await api.benches.trafficLog({ name })))
</script>

<template>
  <section class="card stack" aria-labelledby="traffic-log">
    <div class="row">
      <h2 id="traffic-log">Traffic log</h2>
      <span class="muted grow">for a bug report</span>
      <button v-if="logTraffic" type="button" class="small" @click="logs.reload">
        <RefreshCw /> Show new logs
      </button>
    </div>
    <label>
      <input v-model="logTraffic" type="checkbox" />
      Keep every byte to and from the instruments, in runs and in connection tests
    </label>
    <ErrorNotice :error="task.error || logs.error" />
    <div v-for="{ name, bytes } in logs.data" :key="name" class="row">
      <span class="mono grow">{{ name }}</span>
      <span class="muted num">{{ Math.ceil(bytes / 1000) }} kB</span>
      <button
        type="button"
        class="small"
        :aria-label="`Save a copy of ${name}`"
        @click="save(name)"
      >
        <Download /> Save a copy
      </button>
    </div>
  </section>
</template>
