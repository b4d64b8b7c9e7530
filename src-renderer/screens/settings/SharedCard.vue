<script setup lang="ts">
import { onBeforeUnmount, ref } from 'vue'
import { countOf } from '@shared/format'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { toast } from '@renderer/toasts'

const REFRESH_MS = 2000

const task = useTask()
const connection = ref('')
const status = useQuery(() => api.records.publishStatus())
const timer = setInterval(() => status.busy || status.reload(), REFRESH_MS)
onBeforeUnmount(() => clearInterval(timer))

async function publish(all: boolean): Promise<void> {
  const { published, problem } = await api.records.publish({ all })
  if (!problem) toast(`Connected. Published ${countOf(published, 'run')}.`)
}

async function connect(): Promise<void> {
  await api.records.setSharedDatabase({ connection: connection.value })
  connection.value = ''
  await publish(false)
}

const act = (work: () => Promise<void>) => task.run(work).then(status.reload)
</script>

<template>
  <form class="card stack" @submit.prevent="act(connect)">
    <h2>Shared database</h2>
    <p v-if="status.data?.database" role="status">
      Publishing to <strong>{{ status.data.database }}</strong>.
      {{
        status.data.waiting
          ? `${countOf(status.data.waiting, 'run')} waiting.`
          : 'Nothing is waiting.'
      }}
    </p>
    <p v-else class="muted">
      Stations can publish their runs to one PostgreSQL database, and read history and lots from it.
      Testing never waits for the network.
    </p>
    <NoticeBox v-if="status.data?.problem" tone="warning"
      >{{ status.data.problem }} The runs are safe here, and Panelbench keeps trying.</NoticeBox
    >
    <NoticeBox v-for="{ runId, reason } in status.data?.refused" :key="runId" tone="warning"
      >Run {{ runId }}: {{ reason }}</NoticeBox
    >
    <FormField
      label="Connection string"
      hint="postgresql://user:password@host:5432/database. It is never shown again."
    >
      <input v-model="connection" type="password" autocomplete="off" required />
    </FormField>
    <ErrorNotice :error="task.error || status.error" />
    <ProgressBar v-if="task.busy" label="Publishing" />
    <div class="row">
      <button>Connect</button>
      <template v-if="status.data?.database">
        <button type="button" @click="act(() => publish(false))">Publish now</button>
        <button type="button" class="quiet" @click="act(() => publish(true))">
          Send all again
        </button>
        <button
          type="button"
          class="quiet"
          @click="act(() => api.records.setSharedDatabase({ connection: '' }))"
        >
          Disconnect
        </button>
      </template>
    </div>
  </form>
</template>
