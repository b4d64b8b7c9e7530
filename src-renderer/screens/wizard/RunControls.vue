<script setup lang="ts">
import { Pause, Play, RotateCcw, SkipForward, X } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { RunProgress } from '@shared/runs/progress'
import { api } from '@renderer/api'
import FormField from '@renderer/components/FormField.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { currentStep } from './current-step'

const { progress } = defineProps<{ progress: RunProgress }>()
const emit = defineEmits<{ act: [call: () => Promise<void>] }>()

const dialog = ref<'retake' | 'skip' | 'cancel'>()
const paused = computed(() => progress.state === 'paused')
const step = computed(() => currentStep(progress))
const taken = computed(() => progress.steps.filter(({ state }) => state !== 'pending'))
const retakeId = ref<string>()
const skip = ref({ reason: '', wholeCheck: false })

function act(call: () => Promise<void>): void {
  dialog.value = undefined
  emit('act', call)
}
const togglePause = (): void => act(paused.value ? api.wizard.unpause : api.wizard.pause)

function open(name: NonNullable<typeof dialog.value>): void {
  retakeId.value = undefined
  skip.value = { reason: '', wholeCheck: false }
  dialog.value = name
}

// The reason was written for one step, and must not skip the one that has followed it.
watch(
  () => step.value?.id,
  () => dialog.value === 'skip' && (dialog.value = undefined)
)

// Function keys work inside a number field too, and no stray barcode scan can press them.
useShortcuts([
  {
    keys: 'F2',
    label: 'Retake a step',
    run: () => open('retake'),
    when: () => taken.value.length > 0
  },
  { keys: 'F3', label: 'Skip this step', run: () => open('skip'), when: () => Boolean(step.value) },
  { keys: 'F4', label: 'Pause or go on', run: togglePause },
  { keys: 'Escape', label: 'Cancel the run', run: () => open('cancel') }
])
</script>

<template>
  <!-- A click leaves the focus with the question, where the foot switch expects it. -->
  <div class="row" @mousedown.prevent>
    <button :disabled="!taken.length" @click="open('retake')">
      <RotateCcw /> Retake <kbd>F2</kbd>
    </button>
    <button :disabled="!step" @click="open('skip')"><SkipForward /> Skip <kbd>F3</kbd></button>
    <button @click="togglePause">
      <component :is="paused ? Play : Pause" /> {{ paused ? 'Go on' : 'Pause' }} <kbd>F4</kbd>
    </button>
    <button class="danger" @click="open('cancel')"><X /> Cancel <kbd>Esc</kbd></button>
  </div>

  <ModalDialog
    v-if="dialog === 'retake'"
    title="Retake a step"
    action="Retake"
    @close="dialog = undefined"
    @submit="act(() => api.wizard.retake({ stepId: retakeId }))"
  >
    <FormField label="Step" hint="Both attempts stay in the record, and the new one counts.">
      <select
        v-model="retakeId"
        size="8"
        @keydown.enter.prevent="act(() => api.wizard.retake({ stepId: retakeId }))"
      >
        <option :value="undefined">The step last taken</option>
        <option v-for="{ id, title, summary } in [...taken].reverse()" :key="id" :value="id">
          {{ title }}{{ summary ? `: ${summary}` : '' }}
        </option>
      </select>
    </FormField>
  </ModalDialog>

  <ModalDialog
    v-else-if="dialog === 'skip'"
    :title="`Skip “${step?.title}”`"
    action="Skip"
    @close="dialog = undefined"
    @submit="act(() => api.wizard.skip(skip))"
  >
    <FormField label="Reason" hint="The report gives it. A limit that is not measured cannot pass.">
      <input v-model.trim="skip.reason" required maxlength="500" />
    </FormField>
    <label
      ><input v-model="skip.wholeCheck" type="checkbox" /> Skip the rest of “{{ step?.check }}”
      too</label
    >
  </ModalDialog>

  <ModalDialog
    v-else-if="dialog === 'cancel'"
    title="Cancel this run?"
    action="Cancel the run"
    dismiss="Keep running"
    danger
    @close="dialog = undefined"
    @submit="act(api.wizard.cancel)"
  >
    <p>
      The bench is shut down in order. The readings so far are kept, but the run cannot be resumed.
    </p>
  </ModalDialog>
</template>
