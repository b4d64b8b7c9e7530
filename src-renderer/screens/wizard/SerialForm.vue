<script setup lang="ts">
import { Play } from '@lucide/vue'
import { nextTick, ref } from 'vue'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { formatTime } from '@shared/format'
import type { RunSummary } from '@shared/records/history'
import { useActiveRun } from '@renderer/active-run'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import { vFocus } from '@renderer/composables/focus'
import { useTask } from '@renderer/composables/task'
import type { Setup } from './setup'

const props = defineProps<{
  label: string
  /** Gives the set-up once it is whole, or else shows the user what is missing. */
  setup: () => Setup | undefined | Promise<Setup | undefined>
  /** The serial number where it is known, as after a stress. Its repeat is intended. */
  known?: string
}>()

const MOST_REPEATS_SHOWN = 5

const run = useActiveRun()
const task = useTask()
const input = ref<HTMLInputElement>()
const serial = ref(props.known ?? '')
const earlier = ref<RunSummary[]>([])

/** The next scan replaces the text, instead of being added to it. */
async function readyForScan(): Promise<void> {
  earlier.value = []
  await nextTick()
  input.value?.focus()
  input.value?.select()
}

async function start({ warn }: { warn: boolean }): Promise<void> {
  if (task.busy) return
  earlier.value = []
  await task.run(async () => {
    const setup = await props.setup()
    if (!setup) return
    const request = { ...setup, serial: serial.value.trim() }
    if (warn && request.serial && !props.known) {
      const runs = await api.records.runsOfSerial({ serial: request.serial })
      earlier.value = runs.filter(({ simulated }) => simulated === (setup.bench === VIRTUAL_BENCH))
    }
    if (!earlier.value.length) await run.start(request)
  })
  if (task.error) await readyForScan()
}
</script>

<template>
  <div class="stack">
    <form class="row bottom" @submit.prevent="start({ warn: true })">
      <FormField class="grow" :label="label">
        <input
          ref="input"
          v-model="serial"
          v-focus
          placeholder="Scan or type, then press Enter"
          maxlength="120"
          autocomplete="off"
          spellcheck="false"
          required
          :readonly="Boolean(known)"
        />
      </FormField>
      <button class="primary large"><Play /> Start the run</button>
    </form>
    <ProgressBar v-if="task.busy" label="Opening the bench" />
    <ErrorNotice :error="task.error" />
    <ModalDialog
      v-if="earlier.length"
      :title="`${serial.trim()} has been tested before`"
      action="Test it again"
      dismiss="Scan another"
      @close="readyForScan"
      @submit="start({ warn: false })"
    >
      <p v-for="past in earlier.slice(0, MOST_REPEATS_SHOWN)" :key="past.id" class="row">
        <VerdictBadge :verdict="past.verdict" />
        {{ formatTime(past.startedAt) }} · {{ past.model
        }}{{ past.lot ? ` · lot ${past.lot}` : '' }}
      </p>
      <p class="muted">Check that this is the right panel. Earlier runs are kept either way.</p>
    </ModalDialog>
  </div>
</template>

<style scoped>
input {
  min-height: 42px;
  font-size: 17px;
}
</style>
