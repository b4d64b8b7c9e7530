<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import type { FilePayload } from '@shared/api/file-payload'
import { reportFormatSchema } from '@shared/api/records'
import type { ReportFormat } from '@shared/api/records'
import { useShortcuts } from '@renderer/composables/shortcuts'
import type { Task } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'

const props = defineProps<{ task: Task; make: (format: ReportFormat) => Promise<FilePayload> }>()
const others = reportFormatSchema.options.filter((format) => format !== 'pdf')

function save(format: ReportFormat): void {
  // Ignoring a second press, where disabling the button would drop the focus.
  if (!props.task.busy) void props.task.run(async () => saveFile(await props.make(format)))
}

useShortcuts([{ keys: ['Ctrl+s', 'p'], label: 'Save the PDF report', run: () => save('pdf') }])
</script>

<template>
  <div class="row tight" role="group" aria-label="Save the report">
    <span class="muted">Save as</span>
    <button
      v-for="format in others"
      :key="format"
      class="quiet"
      :title="`Save the report as ${format.toUpperCase()}`"
      @click="save(format)"
    >
      {{ format.toUpperCase() }}
    </button>
    <button class="primary" @click="save('pdf')"><FileDown /> Save PDF</button>
  </div>
</template>
