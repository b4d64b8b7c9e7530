<script setup lang="ts">
import { ref } from 'vue'
import { formatNumber, formatTime } from '@shared/format'
import { backupLines, restoreLines } from '@shared/records/transfers'
import type { BackupFile } from '@shared/records/transfers'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { about } from '@renderer/preferences'

interface Notice {
  lines: string[]
  tone: 'success' | 'warning'
}

const POLL_MS = 500

const emit = defineEmits<{ restored: [] }>()
const task = useTask()
const backups = useQuery(() => api.records.backups())
const asking = ref<BackupFile>()
const notice = ref<Notice>()
const fraction = ref<number>()

async function act(work: () => Promise<Notice>): Promise<void> {
  if (task.busy) return
  notice.value = fraction.value = asking.value = undefined
  notice.value = await task.run(work)
  await backups.reload()
}

async function backUp(): Promise<Notice> {
  const backup = await api.records.backUp()
  const lines = [...backupLines(backup), 'Copy it to another disk.']
  return { lines, tone: backup.damaged.length ? 'warning' : 'success' }
}

async function restore(name: string): Promise<Notice> {
  const poll = async () =>
    (fraction.value = (await api.records.restoreProgress().catch(() => 0)) || undefined)
  const timer = setInterval(poll, POLL_MS)
  const restored = await api.records.restore({ name }).finally(() => clearInterval(timer))
  emit('restored')
  const { lost, conflicts, setAside } = restored
  const troubled = lost.length > 0 || conflicts.length > 0 || setAside
  return { lines: restoreLines(restored), tone: troubled ? 'warning' : 'success' }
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
    <NoticeBox v-if="notice" :tone="notice.tone"
      ><p v-for="line in notice.lines" :key="line">{{ line }}</p></NoticeBox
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
