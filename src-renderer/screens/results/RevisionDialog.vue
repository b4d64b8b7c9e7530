<script setup lang="ts">
import { reactive, ref } from 'vue'
import { DETAIL_TITLES } from '@shared/records/record'
import type { Revision } from '@shared/records/record'
import type { RunView } from '@shared/records/view'
import { DECISION_RULES } from '@shared/records/wording'
import { api } from '@renderer/api'
import DecisionRuleField from '@renderer/components/DecisionRuleField.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import { useTask } from '@renderer/composables/task'
import { remembered } from '@renderer/preferences'

const props = defineProps<{ kind: Revision['kind']; view: RunView }>()
const emit = defineEmits<{ close: []; added: [revision: number] }>()

const TITLES = { note: 'Add a note', details: 'Details for the report', rescore: 'Re-score' }
const task = useTask()
const author = remembered('author')
const text = ref('')
const details = reactive({ ...props.view.details })
const panel = ref(props.view.run.spec.model)
const decisionRule = ref(props.view.run.decisionRule)

async function add(): Promise<void> {
  const common = { runId: props.view.run.id, author: author.value || undefined }
  const calls = {
    note: () => api.records.addNote({ ...common, text: text.value }),
    details: () => api.records.addDetails({ ...common, details }),
    rescore: () =>
      api.records.rescore({ ...common, panel: panel.value, decisionRule: decisionRule.value })
  }
  const added = await task.run(calls[props.kind])
  if (added) emit('added', added.revision)
}
</script>

<template>
  <ModalDialog
    :title="TITLES[kind]"
    action="Add the revision"
    :busy="task.busy"
    @close="emit('close')"
    @submit="add"
  >
    <FormField v-if="kind === 'note'" label="Note">
      <textarea v-model="text" rows="4" maxlength="4000" required />
    </FormField>
    <div v-else-if="kind === 'details'" class="fields">
      <FormField v-for="(title, key) in DETAIL_TITLES" :key="key" :label="title">
        <input v-model="details[key]" maxlength="300" />
      </FormField>
    </div>
    <template v-else>
      <PanelPicker v-model="panel" label="Spec, as it is in the library now" incidental />
      <DecisionRuleField v-model="decisionRule" :hint="DECISION_RULES[decisionRule]" />
    </template>
    <FormField label="Your name"><input v-model="author" maxlength="120" /></FormField>
    <p class="muted">
      A revision cannot be removed. The run and its recorded verdict stay as they are.
    </p>
    <ErrorNotice :error="task.error" />
  </ModalDialog>
</template>
