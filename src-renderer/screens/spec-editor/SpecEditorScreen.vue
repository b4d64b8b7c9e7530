<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { Cpu, Download, FolderOpen } from '@lucide/vue'
import type { FilePayload } from '@shared/api/file-payload'
import { blankSpec } from '@shared/spec/blank'
import { compareSpecs } from '@shared/spec/compare'
import type { Spec } from '@shared/spec/schema'
import { validateSpec } from '@shared/spec/validate'
import { api } from '@renderer/api'
import ChangeTable from '@renderer/components/ChangeTable.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FindingList from '@renderer/components/FindingList.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { useQuery, useTask } from '@renderer/composables/task'
import { useUnsavedGuard } from '@renderer/composables/unsaved'
import { pickFile, saveFile, textFile } from '@renderer/files'
import { numbersAreReadable } from '@renderer/components/spec-form/field'
import SaveSpecButton from '@renderer/components/spec-form/SaveSpecButton.vue'
import SpecForm from '@renderer/components/spec-form/SpecForm.vue'
import ImportTicks from './ImportTicks.vue'

const route = useRoute()
const router = useRouter()
const task = useTask()
const form = ref<InstanceType<typeof SpecForm>>()

/** What the editing started from, and the library's model that saving replaces. */
const start = shallowRef<{ spec: Spec; title: string; editing?: string; turn: number }>()
const spec = shallowRef(blankSpec())
/** Counts the starts, so that a slow one does not replace a later one. */
let turn = 0

const isEdited = () => compareSpecs(start.value?.spec ?? spec.value, spec.value).length > 0
const mayDiscard = useUnsavedGuard(isEdited)

const wellFormed = computed(() => validateSpec(spec.value).spec)
const lint = useQuery(
  () => wellFormed.value && api.specs.lint({ spec: wellFormed.value }),
  [wellFormed]
)
const review = computed(() =>
  spec.value.imported?.confirmed === false ? spec.value.imported.review : []
)

async function begin(title: string, load: () => Promise<Spec> | Spec, editing = false) {
  const mine = ++turn
  const loaded = await task.run(load)
  if (mine !== turn || (!loaded && start.value)) return
  spec.value = loaded ?? blankSpec()
  start.value = { spec: spec.value, title, editing: editing ? loaded?.model : undefined, turn }
}

async function copyOf(model: string): Promise<Spec> {
  const original = await api.specs.get({ model })
  return { ...original, model: `${original.model} custom` }
}

const fromEdid = (file: FilePayload) =>
  begin('New spec from an EDID', () => api.specs.fromEdid({ file }))
const fromYaml = (file: FilePayload) =>
  begin(`Spec from ${file.name}`, () => api.specs.readYaml({ file }))

async function followRoute(): Promise<void> {
  const { model, copy, edid } = route.query
  if (route.path !== '/specs/edit') return
  if (typeof edid === 'string') await fromEdid(await textFile('an EDID', edid))
  else if (typeof model !== 'string') await begin('New spec', blankSpec)
  else if (copy) await begin(`Copy of ${model}`, () => copyOf(model))
  else await begin(`Edit ${model}`, () => api.specs.get({ model }), true)
}
watch(() => route.query, followRoute, { immediate: true })

async function open(file: FilePayload | undefined, read: typeof fromYaml): Promise<void> {
  if (file && (await mayDiscard())) await read(file)
}
const choose = async (accept: string, read: typeof fromYaml) =>
  open(await task.run(() => pickFile(accept)), read)
useDroppedFiles('spec', ([file]) => open(file, fromYaml))

function exportYaml(): void {
  if (!numbersAreReadable()) return
  void task.run(async () => {
    if (validateSpec(spec.value).problems.length > 0)
      throw new Error('Fix what the form lists first; the file could not be read back.')
    await saveFile(await api.specs.writeYaml({ spec: spec.value }))
  })
}
const exportSchema = () => task.run(async () => saveFile(await api.specs.jsonSchema()))

async function afterSave(model: string): Promise<void> {
  start.value &&= { ...start.value, spec: spec.value }
  await router.push(`/panels/${encodeURIComponent(model)}`)
}
</script>

<template>
  <PageLayout
    :subtitle="start && !start.spec.model ? 'The sizes are examples: replace them' : undefined"
    :title="start?.title ?? 'Spec editor'"
  >
    <template #actions>
      <button @click="choose('', fromEdid)"><Cpu /> Start from an EDID</button>
      <button @click="choose('.yaml,.yml', fromYaml)"><FolderOpen /> Import YAML</button>
      <button @click="exportYaml"><Download /> Export YAML</button>
      <SaveSpecButton :spec="spec" :editing="start?.editing" @saved="afterSave" />
    </template>
    <ErrorNotice :error="task.error" />
    <div v-if="start" class="sides">
      <div class="card">
        <SpecForm :key="start.turn" ref="form" v-model="spec" :remarks="review" />
      </div>
      <aside class="stack" aria-label="Findings and changes">
        <ImportTicks
          v-if="start.spec.imported"
          :key="start.turn"
          :imported="start.spec.imported"
          @change="spec = { ...spec, imported: $event }"
        />
        <section class="card stack">
          <h2>Findings</h2>
          <FindingList v-if="lint.data" v-slot="{ finding }" :findings="lint.data">
            <a href="#" @click.prevent="form?.reveal(finding.ids[0] ?? '')"
              >Go to {{ spec.limits[finding.ids[0] ?? '']?.title ?? finding.ids[0] }}</a
            >
          </FindingList>
          <p v-else class="muted">
            {{ lint.error || 'Contradictions show here once the form is complete.' }}
          </p>
        </section>
        <section class="card stack">
          <h2>Your changes</h2>
          <ChangeTable :from="start.spec" :to="spec" before="Before" after="Now" />
        </section>
        <small class="muted">
          For editing YAML by hand, there is a
          <a href="#" @click.prevent="exportSchema">JSON Schema for text editors</a>.
        </small>
      </aside>
    </div>
  </PageLayout>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 380px;
  align-items: start;
  gap: var(--gap);
}
</style>
