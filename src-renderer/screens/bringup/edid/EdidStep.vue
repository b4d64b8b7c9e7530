<script setup lang="ts">
import { Cpu, FolderOpen, Monitor, Save, Usb } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { api } from '@renderer/api'
import EmptyState from '@renderer/components/EmptyState.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useQuery } from '@renderer/composables/task'
import { pickFile, saveFile, toPayload } from '@renderer/files'
import type { FoundEdidHex } from '@shared/api/bringup'
import { useBringup } from '../bringup'
import EdidHex from './EdidHex.vue'
import EdidMatch from './EdidMatch.vue'
import EdidSideBySide from './EdidSideBySide.vue'

const edids = defineModel<FoundEdidHex[]>({ required: true })
const emit = defineEmits<{ choosePanel: [model: string] }>()
const bringup = useBringup()

const index = ref(0)
const view = ref<'fields' | 'side-by-side' | 'differences' | 'findings'>('fields')
const found = computed(() => edids.value[index.value])
const report = useQuery(
  () => found.value && api.bringup.examineEdid({ ...found.value, panel: bringup.spec.model }),
  [found]
)
const views = computed(
  () =>
    [
      { id: 'fields', title: 'Fields and bytes' },
      { id: 'side-by-side', title: 'Side by side' },
      { id: 'differences', title: `Differences (${report.data?.differences?.length ?? 0})` },
      { id: 'findings', title: `Findings (${report.data?.edid.findings.length ?? 0})` }
    ] as const
)
watch(edids, () => (index.value = 0))

const read = (source: () => Promise<FoundEdidHex[] | undefined>) =>
  bringup.task.run(async () => (edids.value = (await source()) ?? edids.value))

async function fromFile(): Promise<FoundEdidHex[] | undefined> {
  const file = await pickFile()
  return file && api.bringup.readEdidFile({ file })
}

async function save(hex: string): Promise<void> {
  const bytes = Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16))
  await saveFile(await toPayload(new File([bytes], 'edid.bin')))
}
</script>

<template>
  <div class="row">
    <button :disabled="!bringup.live" @click="read(() => api.bringup.readAdapterEdid())">
      <Usb /> Read from the adapter
    </button>
    <button @click="read(() => api.bringup.readSystemEdids())">
      <Monitor /> Read from this PC
    </button>
    <button @click="read(fromFile)"><FolderOpen /> Open a file</button>
    <button v-if="found" @click="bringup.task.run(() => save(found?.hex ?? ''))">
      <Save /> Save
    </button>
    <select v-if="edids.length > 1" v-model="index" aria-label="Which EDID">
      <option v-for="({ origin }, number) in edids" :key="number" :value="number">
        {{ origin }}
      </option>
    </select>
    <span v-else-if="found" class="muted grow">From {{ found.origin }}</span>
  </div>
  <ErrorNotice :error="report.error" />
  <EmptyState v-if="!found" title="No EDID yet" :icon="Cpu">
    {{
      bringup.live ? 'Read it from the adapter' : 'Power the panel up to read it from the adapter'
    }}, or open a binary file or any hex dump of one.
  </EmptyState>
  <template v-else-if="report.data">
    <EdidMatch
      :report="report.data"
      :model="bringup.spec.model"
      @choose-panel="emit('choosePanel', $event)"
    />
    <section class="card stack">
      <TabBar v-model="view" :tabs="views" label="Views of the EDID" />
      <EdidHex
        v-if="view === 'fields'"
        :key="report.data.edid.hex"
        :edid="report.data.edid"
        :differences="report.data.differences"
      />
      <EdidSideBySide
        v-else-if="view === 'side-by-side' && report.data.sideBySide"
        :side-by-side="report.data.sideBySide"
      />
      <table v-else-if="view === 'differences' && report.data.differences?.length">
        <thead>
          <tr>
            <th>Field</th>
            <th>Datasheet</th>
            <th>This EDID</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="({ field, expected, actual }, number) in report.data.differences"
            :key="number"
          >
            <td>{{ field }}</td>
            <td>{{ expected }}</td>
            <td>{{ actual }}</td>
          </tr>
        </tbody>
      </table>
      <ul v-else-if="view === 'findings' && report.data.edid.findings.length > 0">
        <li v-for="({ message }, number) in report.data.edid.findings" :key="number">
          {{ message }}
        </li>
      </ul>
      <p v-else class="muted">None.</p>
    </section>
  </template>
</template>
