<script setup lang="ts">
import { Copy, Save } from '@lucide/vue'
import { omit } from 'es-toolkit'
import { computed, ref } from 'vue'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useQuery } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'
import { toast } from '@renderer/toasts'
import { provenTiming, sameOnWire, trialOf } from '@shared/bringup/proof'
import { provenSettings } from '@shared/link/diagnosis/source-settings'
import { FORMATS, formatsFor } from '@shared/timing/exports/formats'
import type { ExportFormat } from '@shared/timing/exports/formats'
import { exportedType, openSettings } from '@shared/timing/exports/settle'
import { useBringup } from './bringup'

const bringup = useBringup()

const answers = ref(provenSettings(bringup.spec, bringup.proof))
const questions = computed(() => {
  const { spec, timing, mapping } = bringup
  return openSettings({ spec, timing, mapping, answers: answers.value })
})

/** One kind's settings mean nothing to another, so a change of kind starts them afresh. */
function answer(name: string, event: Event): void {
  const { value } = event.target as HTMLSelectElement
  const kept = name === 'type' ? {} : omit(answers.value, [name])
  answers.value = value ? { ...kept, [name]: value } : kept
}

const tabs = computed(() =>
  formatsFor(exportedType(bringup.spec, answers.value)).map((id) => ({
    id,
    title: FORMATS[id].title
  }))
)
const chosen = ref<ExportFormat>('dts')
const format = computed({
  get: () => (tabs.value.some(({ id }) => id === chosen.value) ? chosen.value : 'modeline'),
  set: (id: ExportFormat) => (chosen.value = id)
})

const exported = useQuery(() => {
  const { spec, bench, timing, mapping } = bringup
  const choices = { format: format.value, answers: { ...answers.value } }
  return api.bringup.export({ panel: spec.model, bench, timing, mapping, ...choices })
}, [format, answers, () => bringup.timing])

const proven = computed(() => {
  const { spec, proof, timing, mapping } = bringup
  const holds = trialOf(proof, exported.data?.timing ?? timing)?.holds
  return holds && (spec.link.type !== 'lvds' || proof.link?.mapping === mapping)
})
/** The proven mode, when the editor has moved on from it. */
const earlier = computed(() => {
  const timing = provenTiming(bringup.proof)
  return timing && !sameOnWire(timing, bringup.timing) ? timing : undefined
})

const copy = (text: string) =>
  bringup.task.run(async () => {
    await navigator.clipboard.writeText(text)
    toast('Copied')
  })
</script>

<template>
  <NoticeBox v-if="exported.data" :tone="proven ? 'success' : 'warning'">
    {{ exported.data.provenance.join(' ') }}
    <template v-if="earlier" #actions>
      <button @click="bringup.timing = earlier">Use the proven mode</button>
    </template>
  </NoticeBox>
  <section v-if="questions.length > 0" class="card stack">
    <p>
      The spec does not say these. Look them up in the datasheet. An answer here is for this export
      only; to keep it, edit the spec.
    </p>
    <div class="fields">
      <FormField v-for="{ name, label, choices, assumed } in questions" :key="name" :label="label">
        <select :value="answers[name] ?? ''" @change="answer(name, $event)">
          <option value="">Assume {{ assumed }}</option>
          <option v-for="{ value, words } in choices" :key="value" :value="value">
            {{ words }}
          </option>
        </select>
      </FormField>
    </div>
  </section>
  <section class="card stack">
    <div class="row">
      <TabBar v-model="format" class="formats" :tabs="tabs" label="Formats" />
      <template v-if="exported.data">
        <button @click="copy(exported.data.text)"><Copy /> Copy</button>
        <button
          class="primary"
          @click="bringup.task.run(() => exported.data && saveFile(exported.data.file))"
        >
          <Save /> Save {{ exported.data.file.name }}
        </button>
      </template>
    </div>
    <ErrorNotice :error="exported.error" />
    <NoticeBox v-if="exported.data?.warnings.length" tone="warning">
      <div v-for="warning in exported.data.warnings" :key="warning">{{ warning }}</div>
    </NoticeBox>
    <pre v-if="exported.data" tabindex="0" role="region" aria-label="The export">{{
      exported.data.text
    }}</pre>
  </section>
</template>

<style scoped>
.row > .formats {
  flex: 1;
}
pre {
  max-height: 450px;
  overflow: auto;
  tab-size: 4;
}
</style>
