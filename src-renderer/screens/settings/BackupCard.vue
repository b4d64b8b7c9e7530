<script setup lang="ts">
import { ref } from 'vue'
import { countOf, formatNumber, formatTime } from '@shared/format'
import type { BackupFile } from '@shared/records/settings'
import { restoreLines } from '@shared/records/wording'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { about } from '@renderer/preferences'

const POLL_MS = 500

const emit = defineEmits<{ restored: [] }>()
const task = useTask()
const backups = useQuery(() => api.records.backups())
const asking = ref<BackupFile>()
const outcome = ref<string[]>()
const fraction = ref<number>()

async function act(work: () => Promise<string[]>): Promise<void> {
  if (task.busy) return
  outcome.value = fraction.value = asking.value = undefined
  outcome.value = await task.run(work)
  await backups.reload()
}

async function backUp(): Promise<string[]> {
  const { path, runs } = await api.records.backUp()
  return [`Wrote ${path}, with ${countOf(runs, 'run')}. Copy it to another disk.`]
}

async function restore(name: string): Promise<string[]> {
  const poll = async () =>
    (fraction.value = (await api.records.restoreProgress().catch(() => 0)) || undefined)
  const timer = setInterval(poll, POLL_MS)
  const restored = await api.records.restore({ name }).finally(() => clearInterval(timer))
  emit('restored')
  return restoreLines(restored)
}

const confirm = ({ name }: BackupFile) => act(() => restore(name))
</script>

<template>
  <section class="card stack">
    <div class="row">
      <h2 class="grow">Backups</h2>
      <button class="quiet" @click="backups.reload">Refresh</button>
      <button @click="act(backUp)">Back up now</button>
    </div>
    <p class="muted">
      One file holds the runs, specs, plans, benches and letterhead. To restore one from elsewhere,
      copy it into the
      <code>backups</code> folder in <code>{{ about.dataDir }}</code>.
    </p>
    <ErrorNotice :error="task.error || backups.error" />
    <ProgressBar v-if="task.busy" label="Copying runs" :fraction="fraction" />
    <NoticeBox v-if="outcome" tone="success"
      ><p v-for="line in outcome" :key="line">{{ line }}</p></NoticeBox
    >
    <div v-for="backup in backups.data" :key="backup.name" class="row">
      <span class="grow" :title="backup.path">{{ backup.name }}</span>
      <span class="muted num">{{ formatNumber(backup.sizeBytes / 1e6, 2) }} MB</span>
      <button class="small" :aria-label="`Restore ${backup.name}`" @click="asking = backup">
        Restore
      </button>
    </div>
    <ModalDialog
      v-if="asking"
      :title="`Restore the backup of ${formatTime(asking.writtenAt)}?`"
      action="Restore"
      @close="asking = undefined"
      @submit="confirm(asking)"
    >
      <p>Runs and files that are missing here are brought back. Nothing is removed or replaced.</p>
    </ModalDialog>
  </section>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
</style>
