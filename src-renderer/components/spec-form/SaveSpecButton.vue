<script setup lang="ts">
import { ref } from 'vue'
import { Save } from '@lucide/vue'
import type { PanelSummary } from '@shared/api/specs'
import type { Spec } from '@shared/spec/schema'
import { fieldName, validateSpec } from '@shared/spec/validate'
import { api } from '@renderer/api'
import ErrorNotice from '../ErrorNotice.vue'
import FormField from '../FormField.vue'
import ModalDialog from '../ModalDialog.vue'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { useTask } from '@renderer/composables/task'
import { toast } from '@renderer/toasts'
import { numbersAreReadable } from './field'

/** `editing` is the user's model that was opened to be changed, which is replaced unasked. */
const props = defineProps<{ spec: Spec; editing?: string; disabled?: boolean }>()
const emit = defineEmits<{ saved: [model: string] }>()

const task = useTask()
const clash = ref<PanelSummary>()
const name = ref('')

async function saveAs(model: string, mayReplace?: string): Promise<void> {
  const spec = { ...props.spec, model }
  const { problems } = validateSpec(spec)
  if (problems.length > 0)
    throw new Error(
      problems.map(({ path, message }) => `${fieldName(path)}: ${message}`).join('\n')
    )
  const existing = await api.specs.existing({ model })
  if (existing && (existing.bundled || existing.model !== mayReplace)) {
    clash.value = existing
    name.value = existing.bundled ? `${existing.model} custom` : existing.model
    return
  }
  await api.specs.save({ spec, replace: Boolean(existing) })
  clash.value = undefined
  toast(`Saved ${model}`)
  emit('saved', model)
}

function save(): void {
  if (props.disabled || task.busy || !numbersAreReadable()) return
  void task.run(() => saveAs(props.spec.model, props.editing))
}

function close(): void {
  clash.value = undefined
  task.error = ''
}

useShortcuts([{ keys: 'Ctrl+s', label: 'Save the spec', run: save }])
</script>

<template>
  <button type="button" class="primary" :disabled="disabled" @click="save">
    <Save /> <slot>Save</slot>
  </button>
  <ModalDialog
    v-if="clash"
    :title="`The library already has ${clash.model}`"
    :action="name === clash.model && !clash.bundled ? 'Replace' : 'Save'"
    :busy="task.busy"
    @close="close"
    @submit="task.run(() => saveAs(name, clash?.model))"
  >
    <p v-if="clash.bundled">A bundled spec cannot be replaced, so yours needs a name of its own.</p>
    <p v-else>Replace it, or give this one another name. The replaced spec stays in its history.</p>
    <FormField label="Model"><input v-model.trim="name" required /></FormField>
    <ErrorNotice :error="task.error" />
  </ModalDialog>
  <ModalDialog v-else-if="task.error" title="The spec is not saved" @close="close">
    <ErrorNotice :error="task.error" />
  </ModalDialog>
</template>
