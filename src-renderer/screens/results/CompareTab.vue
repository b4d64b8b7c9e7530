<script setup lang="ts">
import { Award } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { ReportFormat } from '@shared/api/records'
import { formatTime, formatVerdict } from '@shared/format'
import type { RunView } from '@shared/records/view'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'
import ComparisonTable from './ComparisonTable.vue'

const props = defineProps<{ run: RunView['run']; goldenId?: string; against?: string }>()
const emit = defineEmits<{ changed: [] }>()
const task = useTask()

const golden = computed(() => (props.goldenId === props.run.id ? undefined : props.goldenId))
const referenceId = ref(props.against ?? golden.value ?? '')
const pair = () => ({ runId: props.run.id, referenceId: referenceId.value })
const comparison = useQuery(
  () => (referenceId.value ? api.records.compare(pair()) : undefined),
  [referenceId]
)
const recent = useQuery(() =>
  api.records.history({ model: props.run.spec.model, simulated: props.run.simulated })
)
const others = computed(
  () => recent.data?.runs.filter(({ id }) => id !== props.run.id && id !== golden.value) ?? []
)

async function makeGolden(): Promise<void> {
  if (await task.run(() => api.records.setGolden({ runId: props.run.id }))) emit('changed')
}
const save = (format: ReportFormat) =>
  task.run(async () => saveFile(await api.records.comparisonReport({ ...pair(), format })))
</script>

<template>
  <div class="row bottom">
    <FormField label="Compare with">
      <select v-model="referenceId">
        <option value="">Choose a run</option>
        <option v-if="golden" :value="golden">The golden unit</option>
        <option
          v-if="against && against !== golden && !others.some(({ id }) => id === against)"
          :value="against"
        >
          Run {{ against }}
        </option>
        <option v-for="other in others" :key="other.id" :value="other.id">
          {{ other.serial }} · {{ formatTime(other.startedAt) }} · {{ formatVerdict(other) }}
        </option>
      </select>
    </FormField>
    <template v-if="comparison.data">
      <button @click="save('pdf')">Comparison as PDF</button>
      <button @click="save('xlsx')">As XLSX</button>
    </template>
    <p v-if="goldenId === run.id" class="push">This is the golden unit for {{ run.spec.model }}.</p>
    <button
      v-else-if="run.state === 'finished'"
      class="push"
      title="The reference that other runs of this model are compared with"
      @click="makeGolden"
    >
      <Award /> Make this the golden unit
    </button>
  </div>
  <ErrorNotice :error="task.error || comparison.error || recent.error" />
  <ComparisonTable
    v-if="comparison.data"
    :comparison="comparison.data"
    :titles="{
      reference: referenceId === golden ? 'Golden unit' : 'Other run',
      subject: 'This run'
    }"
  />
  <p v-else-if="!referenceId" class="muted">
    The list holds this model's latest runs. To compare any two, tick them in
    <RouterLink to="/runs">Runs</RouterLink>.
  </p>
</template>
