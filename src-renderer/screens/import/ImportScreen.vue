<script setup lang="ts">
import { ClipboardPaste, Download, FileInput, FolderOpen, Save, X } from '@lucide/vue'
import { computed, onMounted, onUnmounted, reactive, ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { BLANK_FORMATS } from '@shared/api/imports'
import type { BlankFormat, ImportRequest } from '@shared/api/imports'
import type { FilePayload } from '@shared/api/file-payload'
import { api } from '@renderer/api'
import DecisionRuleField from '@renderer/components/DecisionRuleField.vue'
import EmptyState from '@renderer/components/EmptyState.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import IconButton from '@renderer/components/IconButton.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { useQuery, useTask } from '@renderer/composables/task'
import { pickFiles, saveFile, textFile } from '@renderer/files'
import { lastDecisionRule, remembered } from '@renderer/preferences'
import CaptureOptions from './CaptureOptions.vue'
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
const pasting = ref(false)
let pastes = 0

const request = computed(() => ({
  ...roles,
  panel: panel.value,
  files: files.value,
  serial: serial.value || undefined,
  decisionRule: lastDecisionRule.value
}))
const preview = useQuery(
  () => (panel.value && files.value.length ? api.imports.preview(request.value) : undefined),
  [request]
)

/** A corrected file that is dropped again replaces the one before. */
function add(added: FilePayload[]): void {
  const kept = files.value.filter(({ name }) => !added.some((file) => file.name === name))
  files.value = [...kept, ...added]
}

function remove(file: FilePayload): void {
  files.value = files.value.filter((other) => other !== file)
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
      <button class="primary push" :disabled="!preview.data || task.busy" @click="save">
        <Save /> Save as a run
      </button>
    </div>
    <ErrorNotice :error="task.error" />

    <div class="split">
      <div class="stack">
        <section class="card stack" aria-label="Files">
          <h2>Files</h2>
          <div v-for="(file, index) in files" :key="file.name" class="row tight file">
            <div class="grow">
              {{ file.name }}
              <small class="muted">{{ preview.data?.files[index]?.summary }}</small>
            </div>
            <IconButton :icon="X" :label="`Remove ${file.name}`" @click="remove(file)" />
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
        <ErrorNotice :error="preview.error" />
        <ImportPreview
          v-if="preview.data"
          :score="preview.data.score"
          :coverage="preview.data.coverage"
        />
        <EmptyState v-if="!files.length" title="Drop files on this window" :icon="FileInput">
          Readings tables (CSV, TSV or XLSX), Argyll .ti3 files, and captures from a scope or a
          logic analyser. Or copy cells in a spreadsheet and press Ctrl+V. A blank table lists every
          reading that this panel needs.
        </EmptyState>
      </div>
    </div>
    <PasteDialog v-if="pasting" @add="paste" @close="pasting = false" />
  </PageLayout>
</template>

<style scoped>
.file {
  flex-wrap: nowrap;
  overflow-wrap: anywhere;
}
.file small {
  display: block;
}
</style>
