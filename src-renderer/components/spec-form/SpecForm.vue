<script setup lang="ts">
import { computed, nextTick, provide, ref, watch } from 'vue'
import { standardLimit } from '@shared/spec/catalog'
import { specSchema } from '@shared/spec/schema'
import type { Spec } from '@shared/spec/schema'
import { fieldName, validateSpec } from '@shared/spec/validate'
import type { FieldPath } from '@shared/spec/validate'
import NoticeBox from '../NoticeBox.vue'
import TabBar from '../TabBar.vue'
import { MESSAGES, numbersAreReadable, plainCopy } from './field'
import type { Field, Remark } from './field'
import FieldGrid from './FieldGrid.vue'
import LimitsSection from './LimitsSection.vue'
import NotesSection from './NotesSection.vue'
import PanelSection from './PanelSection.vue'
import PointsSection from './PointsSection.vue'
import TimingSection from './TimingSection.vue'
import WiringSection from './WiringSection.vue'

/** A remark's id, like that of `focusField` and `reveal`, is a result id or a field of the spec. */
const { remarks = [] } = defineProps<{ remarks?: Remark[] }>()
/** While it is being edited it may be incomplete; `validateSpec` says whether it is. */
const model = defineModel<Spec>({ required: true })
const emit = defineEmits<{ focusField: [id: string] }>()

const TABS = [
  { id: 'panel', title: 'Panel', fields: [] },
  { id: 'limits', title: 'Limits', fields: ['limits'] },
  { id: 'points', title: 'Points', fields: ['layouts'] },
  { id: 'timing', title: 'Timing', fields: ['timings', 'modes'] },
  { id: 'wiring', title: 'Wiring', fields: ['rails', 'controlLines', 'connectors'] },
  { id: 'notes', title: 'Notes', fields: ['reliability', 'notes'] },
  { id: 'edid', title: 'EDID', fields: ['edid'] }
]
const EDID: Field = { path: 'edid', label: 'EDID, in hex', type: 'hex', optional: true }
const PROBLEMS_SHOWN = 4

const root = ref<HTMLElement>()
const limits = ref<InstanceType<typeof LimitsSection>>()
const tab = ref('panel')
const draft = ref(plainCopy(model.value))

const differs = (): boolean => JSON.stringify(model.value) !== JSON.stringify(draft.value)
watch(model, () => differs() && (draft.value = plainCopy(model.value)), { deep: true })
watch(draft, () => differs() && (model.value = plainCopy(draft.value)), { deep: true })
watch([() => draft.value.width, () => draft.value.height], ([width, height]) =>
  draft.value.timings.forEach(({ timing }) => Object.assign(timing, { width, height }))
)

const problems = computed(() => validateSpec(plainCopy(draft.value)).problems)
provide(MESSAGES, {
  problemAt: (at) =>
    problems.value.find(({ path }) =>
      at.every((part, index) => String(part) === String(path[index]))
    )?.message,
  remarksOn: (id) => remarks.filter((remark) => remark.id === id).map(({ message }) => message)
})

const isLimit = (id: string): boolean =>
  !(id in specSchema.shape) &&
  (id in draft.value.limits || id.startsWith('sequence.') || standardLimit(id) !== undefined)
const missing = computed(() => [
  ...new Set(remarks.map(({ id }) => id).filter((id) => isLimit(id) && !(id in draft.value.limits)))
])

function openTab(id: string): void {
  if (numbersAreReadable()) tab.value = id
}

async function reveal(id: string): Promise<void> {
  const field = isLimit(id) ? 'limits' : id
  openTab(TABS.find(({ fields }) => (fields as string[]).includes(field))?.id ?? 'panel')
  await nextTick()
  limits.value?.show(id)
  await nextTick()
  const place = root.value?.querySelector(`[data-field="${CSS.escape(id)}"]`)
  const control =
    place?.querySelector<HTMLElement>('input, select, textarea') ?? place?.querySelector('button')
  control?.scrollIntoView({ block: 'center' })
  control?.focus()
}
defineExpose({ reveal })

const revealPath = ([field, id]: FieldPath) => reveal(String(field === 'limits' ? id : field))

function onFocus({ target }: FocusEvent): void {
  const id = (target as Element).closest<HTMLElement>('[data-field]')?.dataset.field
  if (id) emit('focusField', id)
}
</script>

<template>
  <div ref="root" class="spec-form stack" @focusin="onFocus">
    <TabBar
      :model-value="tab"
      :tabs="TABS"
      label="Part of the spec"
      @update:model-value="openTab"
    />
    <PanelSection v-if="tab === 'panel'" :model-value="draft" />
    <LimitsSection
      v-else-if="tab === 'limits'"
      ref="limits"
      :model-value="draft"
      :missing="missing"
      @added="reveal"
    />
    <PointsSection v-else-if="tab === 'points'" :model-value="draft" />
    <TimingSection v-else-if="tab === 'timing'" :model-value="draft" />
    <WiringSection v-else-if="tab === 'wiring'" :model-value="draft" />
    <NotesSection v-else-if="tab === 'notes'" :model-value="draft" />
    <FieldGrid v-else :target="draft" :at="[]" :fields="[EDID]" />
    <NoticeBox v-if="problems.length" tone="warning" class="problems">
      <strong>To fix before saving</strong>
      <div v-for="({ path, message }, index) in problems.slice(0, PROBLEMS_SHOWN)" :key="index">
        <a href="#" @click.prevent="revealPath(path)">{{ fieldName(path) }}</a>: {{ message }}
      </div>
      <div v-if="problems.length > PROBLEMS_SHOWN">
        and {{ problems.length - PROBLEMS_SHOWN }} more
      </div>
    </NoticeBox>
  </div>
</template>

<style scoped>
.problems {
  position: sticky;
  bottom: 0;
}
</style>
