<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { useRoute } from 'vue-router'
import { api } from '@renderer/api'
import BenchPicker from '@renderer/components/BenchPicker.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { useQuery, useTask } from '@renderer/composables/task'
import type { FoundEdidHex } from '@shared/api/bringup'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import BringupSteps from './BringupSteps.vue'
import type { StepId } from './steps'

const { query } = useRoute()
const panel = ref(typeof query.panel === 'string' ? query.panel : '')
const bench = ref('')
const step = ref<StepId>('wiring')
const powered = ref(false)
/** Kept here, so that an EDID outlives the change to the panel that it suggests. */
const edids = shallowRef<FoundEdidHex[]>([])
const dropping = useTask()

const subject = useQuery(async () => {
  const chosen = { panel: panel.value, bench: bench.value }
  if (!chosen.panel || !chosen.bench) return undefined
  const [spec, wiring, standing] = await Promise.all([
    api.specs.get({ model: chosen.panel }),
    api.bringup.wiring(chosen),
    api.bringup.standing(chosen)
  ])
  return { spec, wiring, bench: chosen.bench, ...standing }
}, [panel, bench])

useDroppedFiles('edid', (files) =>
  dropping.run(async () => {
    edids.value = (
      await Promise.all(files.map((file) => api.bringup.readEdidFile({ file })))
    ).flat()
    step.value = 'edid'
  })
)
</script>

<template>
  <PageLayout title="Bring-up" subtitle="From a dark panel to a proven configuration">
    <template #badges><SimulatedBadge v-if="bench === VIRTUAL_BENCH" /></template>
    <template #actions>
      <fieldset
        class="pickers row"
        :disabled="powered"
        :title="powered ? 'Power down to change these' : undefined"
      >
        <PanelPicker v-model="panel" />
        <BenchPicker v-model="bench" />
      </fieldset>
    </template>
    <ErrorNotice :error="subject.error || dropping.error" />
    <BringupSteps
      v-if="subject.data"
      :key="`${subject.data.spec.model}/${subject.data.bench}`"
      v-model:step="step"
      v-model:edids="edids"
      :subject="subject.data"
      @powered="powered = $event"
      @choose-panel="panel = $event"
    />
  </PageLayout>
</template>

<style scoped>
.pickers {
  margin: 0;
  padding: 0;
  border: 0;
}
.pickers :deep(label) {
  flex-direction: row;
  align-items: center;
  gap: 8px;
}
</style>
