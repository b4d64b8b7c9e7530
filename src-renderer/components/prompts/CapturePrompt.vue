<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { FilePayload } from '@shared/api/file-payload'
import type { Answer } from '@shared/runs/prompt'
import type { Trace } from '@shared/runs/reading'
import { api } from '@renderer/api'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { vFocus } from '@renderer/composables/focus'
import { useTask } from '@renderer/composables/task'
import { pickFile } from '@renderer/files'
import ErrorNotice from '../ErrorNotice.vue'
import FormField from '../FormField.vue'
import ProgressBar from '../ProgressBar.vue'

const { signals } = defineProps<{ signals: string[] }>()
const emit = defineEmits<{ answer: [answer: Answer] }>()

const task = useTask()
const capture = shallowRef<{ name: string; trace: Trace }>()
/** For each signal, the index of its channel. */
const assigned = ref<(number | undefined)[]>([])
const doubled = computed(() =>
  assigned.value.some((index, at) => index !== undefined && assigned.value.indexOf(index) !== at)
)

/** Only a channel that bears the signal's name is taken for it: order is no evidence. */
function channelFor(signal: string, { channels }: Trace): number | undefined {
  if (channels.length === 1 && signals.length === 1) return 0
  const index = channels.findIndex(({ name }) => name.toLowerCase() === signal.toLowerCase())
  return index < 0 ? undefined : index
}

const load = (file: FilePayload | undefined | Promise<FilePayload | undefined>) =>
  task.run(async () => {
    const chosen = await file
    if (!chosen) return
    capture.value = undefined
    const trace = await api.imports.capture({ file: chosen })
    if (trace.channels.length < signals.length)
      throw new Error(
        `${chosen.name} has too few channels. Save one for each of: ${signals.join(', ')}.`
      )
    capture.value = { name: chosen.name, trace }
    assigned.value = signals.map((signal) => channelFor(signal, trace))
  })

function submit(): void {
  if (!capture.value || doubled.value) return
  const { trace } = capture.value
  const channels = signals.flatMap((name, at) => {
    const channel = trace.channels[assigned.value[at] ?? -1]
    return channel ? [{ ...channel, name }] : []
  })
  emit('answer', { kind: 'capture', trace: { ...trace, channels } })
}

useDroppedFiles('readings', ([file]) => load(file))
</script>

<template>
  <form class="stack" @submit.prevent="submit">
    <div class="row">
      <button v-focus type="button" :class="{ primary: !capture }" @click="load(pickFile())">
        <FolderOpen /> Choose the capture
      </button>
      <span class="muted">{{ capture?.name ?? 'or drop its file on this window' }}</span>
    </div>
    <ProgressBar v-if="task.busy" label="Reading the capture" />
    <div v-if="capture" class="row bottom">
      <FormField v-for="(signal, at) in signals" :key="signal" :label="`Channel for ${signal}`">
        <select v-model="assigned[at]" v-focus="at === 0" required>
          <option v-for="({ name }, index) in capture.trace.channels" :key="index" :value="index">
            {{ name }}
          </option>
        </select>
      </FormField>
      <button class="primary">Use this capture</button>
    </div>
    <ErrorNotice :error="doubled ? 'Give each signal a channel of its own.' : task.error" />
  </form>
</template>
