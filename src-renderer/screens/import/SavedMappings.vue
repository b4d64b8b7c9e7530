<script setup lang="ts">
import { isEqual } from 'es-toolkit'
import { computed, ref } from 'vue'
import { flagsOf, fromSaved, lastingPartOf, mergeMappings } from '@shared/imports/mapping'
import type { Mapping, SavedMapping } from '@shared/imports/mapping'
import { api } from '@renderer/api'
import DeleteButton from '@renderer/components/DeleteButton.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import { useTask } from '@renderer/composables/task'

/** `shared` is what was said for all captures, which is saved with this file's corrections. */
const props = defineProps<{ saved: SavedMapping[]; shared?: Mapping }>()
const mapping = defineModel<Mapping>({ required: true })
const emit = defineEmits<{ changed: [] }>()
const task = useTask()
const name = ref('')

const whole = computed(() => lastingPartOf(mergeMappings(props.shared, mapping.value)))
const flags = computed(() => flagsOf(whole.value))
/** The saved mapping that says what the file's corrections say. */
const chosen = computed({
  get: () => props.saved.find((each) => isEqual(each.mapping, whole.value))?.name ?? '',
  set: (wanted) =>
    (mapping.value = fromSaved(props.saved.find((each) => each.name === wanted)?.mapping ?? {}))
})

const change = (work: () => Promise<void>) =>
  task.run(async () => {
    await work()
    name.value = ''
    emit('changed')
  })
const save = () => change(() => api.imports.saveMapping({ name: name.value, mapping: whole.value }))
const remove = () => change(() => api.imports.removeMapping({ name: chosen.value }))
</script>

<template>
  <div class="row bottom">
    <FormField v-if="saved.length" label="Saved mapping">
      <select v-model="chosen">
        <option value="">None</option>
        <option v-for="each in saved" :key="each.name">{{ each.name }}</option>
      </select>
    </FormField>
    <DeleteButton v-if="chosen" :what="`the mapping ${chosen}`" @delete="remove">
      Runs that were imported with it stay as they are.
    </DeleteButton>
    <FormField label="Name for these corrections">
      <input v-model.trim="name" maxlength="120" size="20" />
    </FormField>
    <button :disabled="!name || !flags || task.busy" @click="save">Save the mapping</button>
  </div>
  <ErrorNotice :error="task.error" />
</template>
