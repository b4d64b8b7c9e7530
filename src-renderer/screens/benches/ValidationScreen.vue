<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { useRoute } from 'vue-router'
import { Circle, CircleCheck, CircleMinus, CircleX } from '@lucide/vue'
import type { BenchSetup } from '@shared/benches/schema'
import { standingAnswers } from '@shared/benches/validation'
import { CONNECT_STEP, validationSteps } from '@shared/benches/validation-steps'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import { useQuery } from '@renderer/composables/task'
import { remembered } from '@renderer/preferences'
import { textOf } from '@renderer/routes'
import ValidationNotice from './ValidationNotice.vue'
import ValidationStep from './ValidationStep.vue'

const ICONS = { pass: CircleCheck, fail: CircleX, skipped: CircleMinus, open: Circle }

const name = textOf(useRoute().query.bench)
const setup = shallowRef<BenchSetup>()
const by = remembered('operator')
const panel = ref('')
const stepId = ref(CONNECT_STEP)
/** Each visit connects once, so that no answer is filed under a device that has been swapped. */
const connected = ref(false)

const loading = useQuery(async () => {
  setup.value = (await api.benches.list()).find((bench) => bench.name === name)
  if (!setup.value) throw new Error(`There is no bench "${name}". Choose one under Benches.`)
})
const steps = computed(() => {
  if (!setup.value) return []
  const answers = standingAnswers(setup.value)
  return validationSteps(setup.value).map((step) => {
    const answer = answers.find((each) => each.step === step.id)
    return { step, answer, outcome: answer?.outcome ?? ('open' as const) }
  })
})
const current = computed(() => steps.value.find(({ step }) => step.id === stepId.value))

function saved(bench: BenchSetup): void {
  setup.value = bench
  connected.value = true
}

function next(): void {
  const later = steps.value.slice(steps.value.findIndex(({ step }) => step.id === stepId.value) + 1)
  const following = later.find(({ outcome }) => outcome !== 'pass') ?? later[0]
  if (following) stepId.value = following.step.id
}
</script>

<template>
  <PageLayout :title="`Validate ${name}`" subtitle="Prove the bench before you trust its results">
    <template #actions
      ><RouterLink class="button" to="/benches">Back to Benches</RouterLink></template
    >
    <ErrorNotice :error="loading.error" />
    <template v-if="setup && current">
      <ValidationNotice :setup="setup" />
      <div class="split">
        <nav class="card stack tight" aria-label="Steps">
          <button
            v-for="{ step, outcome } in steps"
            :key="step.id"
            class="step"
            :aria-current="step.id === stepId ? 'step' : undefined"
            @click="stepId = step.id"
          >
            <component :is="ICONS[outcome]" :class="outcome" role="img" :aria-label="outcome" />
            {{ step.title }}
          </button>
        </nav>
        <div class="stack">
          <ValidationStep
            :key="stepId"
            v-model:panel="panel"
            :setup="setup"
            :step="current.step"
            :answer="current.answer"
            :by="by"
            :connected="connected"
            @saved="saved"
            @next="next"
          />
          <div class="card row bottom">
            <FormField label="Done by">
              <input v-model.trim="by" maxlength="120" placeholder="Your name" />
            </FormField>
            <span class="muted">
              Each answer is saved with the bench. You can leave for a run, and come back.
            </span>
          </div>
        </div>
      </div>
    </template>
  </PageLayout>
</template>

<style scoped>
.split {
  grid-template-columns: 320px minmax(0, 1fr);
}
.step {
  justify-content: flex-start;
  border-color: transparent;
  background: none;
  text-align: left;
}
.step[aria-current] {
  background: var(--accent-soft);
}
.step .pass {
  color: var(--pass);
}
.step .fail {
  color: var(--fail);
}
.step .skipped {
  color: var(--warn);
}
</style>
