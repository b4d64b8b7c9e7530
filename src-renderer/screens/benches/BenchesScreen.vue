<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { Download, FolderOpen, Plus, Save } from '@lucide/vue'
import type { BenchSetup } from '@shared/benches/schema'
import { api } from '@renderer/api'
import ChoiceButton from '@renderer/components/ChoiceButton.vue'
import DeleteButton from '@renderer/components/DeleteButton.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { useUnsavedGuard } from '@renderer/composables/unsaved'
import { pickFile, saveFile } from '@renderer/files'
import { toast } from '@renderer/toasts'
import AttachedDevices from './AttachedDevices.vue'
import { fingerprint, toDraft, toSetup, placeDevice } from './draft'
import MeterCard from './MeterCard.vue'
import OutputCard from './OutputCard.vue'
import ScopeCard from './ScopeCard.vue'
import SupplyCard from './SupplyCard.vue'
import TrafficCard from './TrafficCard.vue'
import ValidationNotice from './ValidationNotice.vue'

const task = useTask()
const benches = useQuery(() => api.benches.list())
const problems = useQuery(() => api.benches.problems())
const choices = useQuery(() => api.benches.choices())
const attached = useQuery(() => api.benches.attached())

const opened = ref<BenchSetup>()
const draft = ref(toDraft())
/** The record in a file that was opened. A saved bench keeps its own. */
let importedValidation: BenchSetup['validation']
/** Changes with each bench that is opened, so that no test result outlives its bench. */
const formKey = ref(0)
const notices = ref<HTMLElement>()

const devices = computed(() => attached.data?.devices ?? [])
const isEdited = computed(() => fingerprint(draft.value) !== fingerprint(toDraft(opened.value)))
const mayDiscard = useUnsavedGuard(() => isEdited.value)

function show(saved?: BenchSetup, content = saved): void {
  opened.value = saved
  draft.value = toDraft(content)
  importedValidation = saved ? undefined : content?.validation
  formKey.value++
  task.error = ''
}
watch(
  () => benches.data,
  (listed) => isEdited.value || show(listed?.[0]),
  { once: true }
)
watch(
  () => task.error,
  (error) => error && notices.value?.scrollIntoView({ block: 'end' }),
  { flush: 'post' }
)

async function open(saved?: BenchSetup): Promise<void> {
  if (await mayDiscard()) show(saved)
}

async function openFile(): Promise<void> {
  const file = await pickFile('.yaml,.yml,.json')
  const setup = file && (await api.benches.readFile({ file }))
  if (setup && (await mayDiscard())) show(undefined, setup)
}

async function save(): Promise<void> {
  if (!choices.data) return
  const setup = toSetup(draft.value, choices.data)
  await api.benches.save({
    setup: { ...setup, validation: importedValidation },
    replaces: opened.value?.name
  })
  importedValidation = undefined
  await benches.reload()
  opened.value = benches.data?.find(({ name }) => name === setup.name) ?? setup
  draft.value = toDraft(setup)
  toast(`Saved the bench ${setup.name}`)
}

async function remove(): Promise<void> {
  if (opened.value) await api.benches.remove({ name: opened.value.name })
  await benches.reload()
  show(benches.data?.[0])
}

const exportFile = (name: string) =>
  task.run(async () => saveFile(await api.benches.exportFile({ name })))
</script>

<template>
  <PageLayout title="Benches" subtitle="An output with its instruments">
    <template #actions>
      <button @click="open()"><Plus /> New bench</button>
      <button @click="task.run(openFile)"><FolderOpen /> Open a file</button>
      <button class="primary" form="bench"><Save /> Save</button>
    </template>
    <div ref="notices" class="stack notices">
      <ErrorNotice :error="task.error || benches.error || choices.error" />
      <NoticeBox v-for="problem in problems.data" :key="problem" tone="warning">
        {{ problem }}
      </NoticeBox>
    </div>
    <div class="split">
      <div class="stack">
        <section class="card stack" aria-labelledby="saved-benches">
          <h2 id="saved-benches">Saved benches</h2>
          <ChoiceButton
            v-for="bench in benches.data"
            :key="bench.name"
            :name="bench.name"
            :chosen="bench.name === opened?.name"
            @click="open(bench)"
          />
          <p v-if="!benches.data?.length" class="muted">
            None yet. Describe yours here and save it. The virtual bench needs no set-up.
          </p>
        </section>
        <AttachedDevices :attached="attached" @use="placeDevice(draft, $event)" />
      </div>
      <form
        v-if="choices.data"
        id="bench"
        :key="formKey"
        class="stack"
        aria-label="Bench"
        @submit.prevent="task.run(save)"
      >
        <div class="card row bottom">
          <FormField label="Name" class="grow">
            <input
              v-model.trim="draft.name"
              required
              maxlength="200"
              placeholder="Such as Darkroom"
            />
          </FormField>
          <template v-if="opened">
            <button type="button" :disabled="isEdited" @click="exportFile(opened.name)">
              <Download /> Export
            </button>
            <DeleteButton :what="`the bench ${opened.name}`" @delete="task.run(remove)">
              Runs that used it keep their own copy.
            </DeleteButton>
          </template>
        </div>
        <ValidationNotice v-if="opened" :setup="opened">
          <RouterLink
            class="button"
            :to="{ path: '/benches/validate', query: { bench: opened.name } }"
          >
            Validate
          </RouterLink>
        </ValidationNotice>
        <OutputCard v-model="draft" :choices="choices.data" :devices="devices" />
        <MeterCard
          v-model="draft"
          :saved-name="opened?.name"
          :choices="choices.data"
          :devices="devices"
        />
        <ScopeCard v-model="draft" :choices="choices.data" :devices="devices" />
        <SupplyCard v-model="draft" :choices="choices.data" :devices="devices" />
        <TrafficCard v-model="draft.logTraffic" />
      </form>
      <ProgressBar v-else-if="choices.busy" label="Loading the list of drivers" />
    </div>
  </PageLayout>
</template>

<style scoped>
.split {
  grid-template-columns: 290px minmax(0, 1fr);
}
.notices:empty {
  display: none;
}
</style>
