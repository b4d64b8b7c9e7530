<script setup lang="ts">
import { ClipboardPaste, Download, FileInput, FolderOpen, Save } from '@lucide/vue'
import { computed, onMounted, onUnmounted, reactive, ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { BLANK_FORMATS } from '@shared/api/imports'
import type { BlankFormat, ImportRequest } from '@shared/api/imports'
import type { FilePayload } from '@shared/api/file-payload'
import { fromSaved } from '@shared/imports/mapping'
import type { Mapping } from '@shared/imports/mapping'
import { api } from '@renderer/api'
import DecisionRuleField from '@renderer/components/DecisionRuleField.vue'
import EmptyState from '@renderer/components/EmptyState.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { useQuery, useTask } from '@renderer/composables/task'
import { pickFiles, saveFile, textFile } from '@renderer/files'
import { lastDecisionRule, remembered } from '@renderer/preferences'
import CaptureOptions from './CaptureOptions.vue'
import FileCard from './FileCard.vue'
import ImportPreview from './ImportPreview.vue'
import PasteDialog from './PasteDialog.vue'

const router = useRouter()
const task = useTask()
const panel = ref('')
const serial = ref('')
const lot = ref('')
const operator = remembered('operator')
const files = shallowRef<FilePayload[]>([])
const noRoles = () => ({ channel: undefined, polarity: undefined, signals: {} })
const roles = reactive<
  Pick<ImportRequest, 'channel' | 'polarity'> & { signals: Record<string, string> }
>(noRoles())
/** Each file's corrections, by its name. */
const mappings = reactive(new Map<string, Mapping>())
const saved = useQuery(() => api.imports.mappings())
const pasting = ref(false)
let pastes = 0

const request = computed(() => ({
  ...roles,
  panel: panel.value,
  files: files.value,
  mappings: files.value.map(({ name }) => mappings.get(name) ?? {}),
  serial: serial.value || undefined,
  decisionRule: lastDecisionRule.value
}))
const preview = useQuery(
  () => (panel.value && files.value.length ? api.imports.inspect(request.value) : undefined),
  [request]
)

const scored = computed(() => (preview.data && 'score' in preview.data ? preview.data : undefined))
/** What is wrong with the files together. A file's own problem is on its card. */
const problem = computed(() => {
  const { data, error } = preview
  return data && 'problem' in data && !data.files.some((file) => file.problem)
    ? data.problem
    : error
})
const accountOf = (name: string) => preview.data?.files.find((file) => file.name === name)

const isCapture = (name: string) => /capture/i.test(accountOf(name)?.takenFor ?? '')
const captureCorrections = computed(() => ({
  ...roles,
  signals: Object.keys(roles.signals).length > 0 ? roles.signals : undefined
}))

/** A corrected file that is dropped again replaces the one before. */
function add(added: FilePayload[]): void {
  const kept = files.value.filter(({ name }) => !added.some((file) => file.name === name))
  // The rows of the new file may have moved.
  for (const { name } of added) mappings.set(name, fromSaved(mappings.get(name) ?? {}))
  files.value = [...kept, ...added]
}

function remove(file: FilePayload): void {
  files.value = files.value.filter((other) => other !== file)
  mappings.delete(file.name)
  Object.assign(roles, noRoles())
}

const choose = () => task.run(async () => add(await pickFiles()))

function paste(text: string): void {
  pasting.value = false
  void task.run(async () => add([await textFile(`Pasted cells ${++pastes}`, text)]))
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const typing = target instanceof Element && target.closest('input, textarea, dialog')
  const text = clipboardData?.getData('text/plain')
  if (text && !typing) paste(text)
}

const saveBlank = (format: BlankFormat) =>
  task.run(async () => saveFile(await api.imports.blankTable({ panel: panel.value, format })))

const save = () =>
  task.run(async () => {
    const details = { lot: lot.value || undefined, operator: operator.value || undefined }
    const { runId } = await api.imports.evaluate({ ...request.value, ...details })
    await router.push(`/runs/${runId}`)
  })

useDroppedFiles('readings', add)
onMounted(() => document.addEventListener('paste', onPaste))
onUnmounted(() => document.removeEventListener('paste', onPaste))
</script>

<template>
  <PageLayout title="Import readings" subtitle="Judge readings and captures taken elsewhere">
    <template #actions>
      <button
        v-for="format in BLANK_FORMATS"
        :key="format"
        :disabled="!panel"
        @click="saveBlank(format)"
      >
        <Download /> Blank table, {{ format.toUpperCase() }}
      </button>
    </template>

    <div class="card row bottom">
      <PanelPicker v-model="panel" />
      <FormField label="Serial number"
        ><input v-model.lazy="serial" maxlength="120" size="14"
      /></FormField>
      <FormField label="Lot"><input v-model="lot" maxlength="120" size="14" /></FormField>
      <FormField label="Operator"><input v-model="operator" maxlength="120" size="14" /></FormField>
      <DecisionRuleField v-model="lastDecisionRule" />
      <button class="primary push" :disabled="!scored || preview.busy || task.busy" @click="save">
        <Save /> Save as a run
      </button>
    </div>
    <ErrorNotice :error="task.error || saved.error" />

    <div class="split">
      <div class="stack">
        <section class="card stack" aria-label="Files">
          <div class="row">
            <h2 class="grow">Files</h2>
            <VerdictBadge v-if="scored" :verdict="scored.score.verdict" />
          </div>
          <button @click="choose"><FolderOpen /> Choose files</button>
          <button @click="pasting = true"><ClipboardPaste /> Paste cells</button>
        </section>
        <CaptureOptions
          v-if="panel"
          v-model:channel="roles.channel"
          v-model:polarity="roles.polarity"
          v-model:signals="roles.signals"
          :panel
          :files
        />
      </div>

      <div class="stack">
        <ProgressBar v-if="preview.busy && files.length" label="Reading the files" />
        <ErrorNotice :error="problem" />
        <FileCard
          v-for="file in files"
          :key="file.name"
          :model-value="mappings.get(file.name) ?? {}"
          :name="file.name"
          :account="accountOf(file.name)"
          :shared="isCapture(file.name) ? captureCorrections : undefined"
          :saved="saved.data ?? []"
          @update:model-value="mappings.set(file.name, $event)"
          @serial="serial = $event"
          @saved-changed="saved.reload()"
          @remove="remove(file)"
        />
        <ImportPreview v-if="scored" :score="scored.score" :coverage="scored.coverage" />
        <EmptyState v-if="!files.length" title="Drop files on this window" :icon="FileInput">
          Readings tables (CSV, TSV or XLSX), meters' logs, HCFR, Argyll and DisplayCAL files, and
          captures from a scope or a logic analyser. Or copy cells in a spreadsheet and press
          Ctrl+V. A blank table lists every reading that this panel needs.
        </EmptyState>
      </div>
    </div>
    <PasteDialog v-if="pasting" @add="paste" @close="pasting = false" />
  </PageLayout>
</template>
