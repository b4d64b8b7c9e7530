<script setup lang="ts">
import { ArrowRight, PowerOff } from '@lucide/vue'
import { computed, watch } from 'vue'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { vFocus } from '@renderer/composables/focus'
import { useShortcuts } from '@renderer/composables/shortcuts'
import type { FoundEdidHex } from '@shared/api/bringup'
import { provenTiming } from '@shared/bringup/proof'
import { provideBringup } from './bringup'
import type { Subject } from './bringup'
import EdidStep from './edid/EdidStep.vue'
import ExportStep from './ExportStep.vue'
import LinkStep from './link/LinkStep.vue'
import PowerStep from './PowerStep.vue'
import { STEPS } from './steps'
import type { StepId } from './steps'
import TimingStep from './timing/TimingStep.vue'
import VcomStep from './VcomStep.vue'
import WiringStep from './wiring/WiringStep.vue'

const props = defineProps<{ subject: Subject }>()
const emit = defineEmits<{ powered: [on: boolean]; choosePanel: [model: string] }>()
const step = defineModel<StepId>('step', { required: true })
const edids = defineModel<FoundEdidHex[]>('edids', { required: true })
const bringup = provideBringup(props.subject)

const tabs = computed(() => {
  const done: Partial<Record<StepId, unknown>> = {
    wiring: bringup.checked.length === bringup.wiring.checklist.length,
    power: bringup.live,
    timing: provenTiming(bringup.proof),
    link: bringup.proof.link
  }
  return STEPS.map(({ id, title }, index) => ({
    id,
    title: `${index + 1}. ${title}${done[id] ? ' ✓' : ''}`
  }))
})
const neighbor = (offset: number) => STEPS[STEPS.findIndex(({ id }) => id === step.value) + offset]
const move = (offset: number) => (step.value = neighbor(offset)?.id ?? step.value)
const { powerOff } = bringup
const confirmInstruction = () => bringup.task.run(() => api.bringup.confirmInstruction())

watch(
  () => Boolean(bringup.live),
  (on) => emit('powered', on),
  { immediate: true }
)
watch(step, () => (bringup.task.error = ''))
useShortcuts([
  { keys: ']', label: 'Next step', run: () => move(1) },
  { keys: '[', label: 'Step before', run: () => move(-1) },
  { keys: 'F4', label: 'Power down', run: powerOff, when: () => Boolean(bringup.live) }
])
</script>

<template>
  <div class="row">
    <TabBar v-model="step" class="steps" :tabs="tabs" label="Steps" />
    <button v-if="bringup.live" class="danger" @click="powerOff"><PowerOff /> Power down</button>
    <button v-if="neighbor(1)" @click="move(1)">
      Next: {{ neighbor(1)?.title }} <ArrowRight />
    </button>
  </div>
  <ErrorNotice :error="bringup.task.error" />
  <NoticeBox v-if="bringup.instruction" :key="bringup.instruction" tone="warning">
    {{ bringup.instruction }}
    <template #actions>
      <button v-focus class="primary" @click="confirmInstruction">Done</button>
    </template>
  </NoticeBox>
  <WiringStep v-if="step === 'wiring'" />
  <PowerStep v-else-if="step === 'power'" @go="step = $event" />
  <EdidStep
    v-else-if="step === 'edid'"
    v-model="edids"
    @choose-panel="emit('choosePanel', $event)"
  />
  <TimingStep v-else-if="step === 'timing'" />
  <LinkStep v-else-if="step === 'link'" />
  <VcomStep v-else-if="step === 'vcom'" />
  <ExportStep v-else />
</template>

<style scoped>
.row > .steps {
  flex: 1;
}
</style>
