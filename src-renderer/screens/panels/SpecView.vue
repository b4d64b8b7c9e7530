<script setup lang="ts">
import { computed } from 'vue'
import { Copy, Download, Pencil, Play } from '@lucide/vue'
import type { PanelSummary } from '@shared/api/specs'
import { linkFacts, linkTitle } from '@shared/link/describe'
import { BACKLIGHT_NAMES } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { api } from '@renderer/api'
import DeleteButton from '@renderer/components/DeleteButton.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FindingList from '@renderer/components/FindingList.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'
import CompareTab from './CompareTab.vue'
import LimitsTab from './LimitsTab.vue'
import NotesTab from './NotesTab.vue'
import PinoutTab from './PinoutTab.vue'
import PointsTab from './PointsTab.vue'
import TimingTab from './TimingTab.vue'

const props = defineProps<{ spec: Spec; panels: PanelSummary[] }>()
const tab = defineModel<string>('tab', { required: true })
const emit = defineEmits<{ removed: [] }>()

const task = useTask()
const lint = useQuery(() => api.specs.lint({ spec: props.spec }))
const findings = computed(() => lint.data ?? [])
const isOwn = computed(() =>
  props.panels.some((each) => each.model === props.spec.model && !each.bundled)
)

const tabs = computed(() => [
  { id: 'limits', title: 'Limits' },
  { id: 'findings', title: lint.data ? `Findings (${lint.data.length})` : 'Findings' },
  { id: 'points', title: 'Points' },
  { id: 'timing', title: 'Timing' },
  { id: 'pinout', title: 'Pinout' },
  { id: 'notes', title: 'Reliability and EDID' },
  { id: 'compare', title: 'Compare' }
])

const facts = computed(() => {
  const { spec } = props
  const { maker, revision, width, height, depthBits, activeAreaMm: area } = spec
  return [
    maker,
    revision && `revision ${revision}`,
    `${width} × ${height}`,
    `${depthBits}-bit`,
    `${area.width} × ${area.height} mm`,
    linkTitle(spec),
    BACKLIGHT_NAMES[spec.backlight],
    spec.normallyWhite !== undefined && `normally ${spec.normallyWhite ? 'white' : 'black'}`,
    `${spec.warmUpMinutes} min warm-up`
  ].filter(Boolean)
})

const settings = computed(() =>
  linkFacts(props.spec).map(({ label, value }) => `${label}: ${value}`)
)

const editor = (query: object) => ({
  path: '/specs/edit',
  query: { model: props.spec.model, ...query }
})
const exportYaml = () =>
  task.run(async () => saveFile(await api.specs.writeYaml({ spec: props.spec })))

async function remove(): Promise<void> {
  await api.specs.remove({ model: props.spec.model })
  emit('removed')
}
</script>

<template>
  <section class="card stack" :aria-label="spec.model">
    <div class="row">
      <h2 class="grow model">{{ spec.model }}</h2>
      <DeleteButton v-if="isOwn" :what="spec.model" @delete="task.run(remove)">
        Runs keep their own copy of it. Its file moves to specs/history in the data folder.
      </DeleteButton>
      <button @click="exportYaml"><Download /> Export YAML</button>
      <RouterLink class="button" :to="editor({ copy: 'yes' })"><Copy /> Edit a copy</RouterLink>
      <RouterLink v-if="isOwn" class="button" :to="editor({})"><Pencil /> Edit</RouterLink>
      <RouterLink class="button primary" :to="{ path: '/run', query: { panel: spec.model } }">
        <Play /> Start a run
      </RouterLink>
    </div>
    <p class="muted">{{ facts.join(' · ') }}</p>
    <p v-if="settings.length > 0" class="muted">{{ settings.join(' · ') }}</p>
    <ErrorNotice :error="task.error || lint.error" />
    <NoticeBox v-if="spec.imported?.confirmed === false" tone="warning">
      This spec was made from {{ spec.imported.file }} and nobody has confirmed it, which the report
      of every run will say. Check it against the datasheet under Edit.
    </NoticeBox>
    <TabBar v-model="tab" :tabs="tabs" label="Part of the spec" />
    <LimitsTab v-if="tab === 'limits'" :spec="spec" :findings="findings" />
    <template v-else-if="tab === 'findings'">
      <p class="muted">Where the datasheet contradicts itself. A finding never fails a panel.</p>
      <FindingList v-if="lint.data" :findings="findings" />
    </template>
    <PointsTab v-else-if="tab === 'points'" :spec="spec" />
    <TimingTab v-else-if="tab === 'timing'" :spec="spec" />
    <PinoutTab v-else-if="tab === 'pinout'" :spec="spec" />
    <NotesTab v-else-if="tab === 'notes'" :spec="spec" />
    <CompareTab v-else :spec="spec" :panels="panels" />
  </section>
</template>

<style scoped>
.model {
  font-size: 17px;
  overflow-wrap: anywhere;
}
</style>
