<script setup lang="ts">
import { onUnmounted, ref } from 'vue'
import { describeConnection } from '@shared/api/devices'
import { NOTE_LIMIT } from '@shared/benches/schema'
import type { BenchSetup, ValidationAnswer } from '@shared/benches/schema'
import { CONNECT_STEP } from '@shared/benches/validation-steps'
import type { ValidationStep } from '@shared/benches/validation-steps'
import { formatTime } from '@shared/format'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useTask } from '@renderer/composables/task'
import { showPattern } from './show-pattern'

const props = defineProps<{
  setup: BenchSetup
  step: ValidationStep
  answer?: ValidationAnswer
  by: string
  /** The devices have answered since the screen was opened. */
  connected: boolean
}>()
const panel = defineModel<string>('panel', { required: true })
const emit = defineEmits<{ saved: [setup: BenchSetup]; next: [] }>()

const task = useTask()
const note = ref('')
const shown = ref({ pattern: '', text: '' })
const { name } = props.setup

async function connect(): Promise<void> {
  emit('saved', await api.benches.beginValidation({ name, by: props.by }))
}

async function show(pattern: string): Promise<void> {
  shown.value = { pattern, text: await showPattern(name, panel.value, pattern) }
}

async function read(count: number): Promise<void> {
  const text = await api.benches.tryMeter({ name, count })
  const label = shown.value.pattern && `${shown.value.pattern}: `
  note.value = `${note.value}\n${label}${text}`.trim()
}

async function judge(outcome: ValidationAnswer['outcome']): Promise<void> {
  const { step, by } = props
  if (!props.connected && props.setup.validation) await connect()
  const answer = { name, step: step.id, outcome, by, note: note.value }
  emit('saved', await api.benches.answerValidation(answer))
  if (outcome !== 'fail') emit('next')
}

// The next step may switch the panel off, and video must not run into it.
onUnmounted(() => shown.value.pattern && api.generator.stop().catch(() => undefined))
</script>

<template>
  <section class="card stack" :aria-label="step.title">
    <h2>{{ step.title }}</h2>
    <dl class="facts">
      <dt>Do</dt>
      <dd>{{ step.action }}</dd>
      <dt>Expect</dt>
      <dd>{{ step.expected }}</dd>
      <template v-if="answer">
        <dt>Last time</dt>
        <dd class="note">
          {{
            [answer.outcome.toUpperCase(), formatTime(answer.at), answer.by, answer.note]
              .filter(Boolean)
              .join(' · ')
          }}
        </dd>
      </template>
    </dl>
    <template v-if="step.id === CONNECT_STEP">
      <dl v-if="answer" class="facts">
        <template v-for="instrument in setup.validation?.devices" :key="instrument.role">
          <dt>{{ instrument.role }}</dt>
          <dd>{{ describeConnection({ instrument }) }}</dd>
        </template>
      </dl>
      <div class="row">
        <button :class="{ primary: !answer }" :disabled="task.busy" @click="task.run(connect)">
          {{ answer ? 'Connect again' : 'Connect' }}
        </button>
        <button v-if="answer" class="primary" @click="emit('next')">Go on</button>
      </div>
    </template>
    <template v-else>
      <div v-if="step.patterns" class="row bottom">
        <PanelPicker v-model="panel" label="Panel on the bench" />
        <button
          v-for="pattern in step.patterns"
          :key="pattern"
          :aria-pressed="shown.pattern === pattern"
          :disabled="!panel"
          @click="task.run(() => show(pattern))"
        >
          Show {{ pattern }}
        </button>
      </div>
      <p v-if="shown.text" class="muted" role="status">{{ shown.text }}</p>
      <div v-if="step.readings && setup.meter?.driver !== 'typed'">
        <button :disabled="task.busy" @click="task.run(() => read(step.readings ?? 1))">
          {{ step.readings > 1 ? `Take ${step.readings} readings` : 'Take a reading' }}
        </button>
      </div>
      <FormField label="Note" hint="Figures or run ids. A fail or a skip needs one.">
        <textarea v-model="note" rows="4" :maxlength="NOTE_LIMIT" />
      </FormField>
      <fieldset class="row" :disabled="task.busy">
        <button class="primary" @click="task.run(() => judge('pass'))">As expected</button>
        <button @click="task.run(() => judge('fail'))">Not as expected</button>
        <button @click="task.run(() => judge('skipped'))">Skip</button>
      </fieldset>
    </template>
    <ProgressBar v-if="task.busy" label="Waiting for the bench" />
    <ErrorNotice :error="task.error" />
  </section>
</template>

<style scoped>
.note {
  white-space: pre-line;
}
</style>
