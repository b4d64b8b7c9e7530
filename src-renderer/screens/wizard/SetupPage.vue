<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { RunHeader } from '@shared/runs/run'
import { api } from '@renderer/api'
import BenchPicker from '@renderer/components/BenchPicker.vue'
import DecisionRuleField from '@renderer/components/DecisionRuleField.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import InterruptedRuns from '@renderer/components/InterruptedRuns.vue'
import NumberField from '@renderer/components/NumberField.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import PowerCautions from '@renderer/components/PowerCautions.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import { useQuery } from '@renderer/composables/task'
import { lastDecisionRule, remembered } from '@renderer/preferences'
import PlanSummary from './PlanSummary.vue'
import SerialForm from './SerialForm.vue'
import SimulationFields from './SimulationFields.vue'
import StressFields from './StressFields.vue'
import type { Setup } from './setup'

const { initial, before = undefined } = defineProps<{
  initial: Partial<Setup>
  /** The run before a reliability stress, when this is the one after it. */
  before?: RunHeader
  error?: string
}>()

// The wizard's own: a panel picked on another screen must not change the limits of the next run.
const last = reactive({
  panel: remembered('run-panel'),
  bench: remembered('run-bench'),
  plan: remembered('plan', 'optical'),
  lot: remembered('lot'),
  operator: remembered('operator'),
  decisionRule: lastDecisionRule
})
const fields = reactive({
  panel: initial.panel ?? last.panel,
  bench: initial.bench ?? last.bench,
  plan: initial.plan ?? last.plan,
  lot: initial.lot ?? last.lot,
  operator: initial.operator ?? last.operator,
  decisionRule: initial.decisionRule ?? last.decisionRule,
  warmUpMinutes: initial.warmUpMinutes,
  ambient: { ...initial.ambient }
})
const simulation = reactive({ seed: 1, faults: [], ...initial.simulation })
const stress = ref<Setup['stress']>()
const form = ref<HTMLFormElement>()
const simulated = computed(() => fields.bench === VIRTUAL_BENCH)

const plans = useQuery(() => api.specs.plans())
const spec = useQuery(
  () => (fields.panel ? api.specs.get({ model: fields.panel }) : undefined),
  [() => fields.panel]
)
const planProblem = computed(() =>
  plans.data?.every(({ name }) => name !== fields.plan)
    ? `There is no plan "${fields.plan}" now. Choose another.`
    : plans.error
)
const shortened = computed(
  () => (fields.warmUpMinutes ?? Infinity) < (spec.data?.warmUpMinutes ?? 0)
)

function completeSetup(): Setup | undefined {
  if (!form.value?.reportValidity()) return undefined
  const { panel, bench, plan, lot, operator, decisionRule, ambient } = fields
  Object.assign(last, { panel, bench, plan, lot, operator, decisionRule })
  return {
    ...fields,
    lot: lot || undefined,
    operator: operator || undefined,
    ambient: Object.values(ambient).some((value) => value !== undefined) ? ambient : undefined,
    simulation: simulated.value ? simulation : undefined,
    stress: stress.value
  }
}
</script>

<template>
  <PageLayout :title="before ? 'Run after a stress' : 'Run a panel'">
    <template #badges><SimulatedBadge v-if="simulated" /></template>
    <ErrorNotice :error="error" />
    <InterruptedRuns />
    <div class="setup">
      <div class="stack">
        <form ref="form" class="stack" @submit.prevent>
          <StressFields v-if="before" v-model="stress" :before="before" />
          <section class="card stack">
            <h2>Set-up</h2>
            <div class="fields">
              <fieldset :disabled="Boolean(before)">
                <PanelPicker v-model="fields.panel" />
              </fieldset>
              <FormField label="Plan" :error="planProblem">
                <select v-model="fields.plan">
                  <option v-for="{ name } in plans.data" :key="name">{{ name }}</option>
                </select>
              </FormField>
              <BenchPicker v-model="fields.bench" />
              <FormField label="Lot">
                <input v-model.trim="fields.lot" maxlength="120" placeholder="Optional" />
              </FormField>
              <FormField label="Operator">
                <input v-model.trim="fields.operator" maxlength="120" placeholder="Optional" />
              </FormField>
              <DecisionRuleField
                v-model="fields.decisionRule"
                :hint="
                  fields.decisionRule === 'guarded'
                    ? 'A pass must clear its limit by the uncertainty.'
                    : undefined
                "
              />
            </div>
            <hr />
            <h2>Conditions <span class="muted optional">optional, printed in the report</span></h2>
            <div class="fields conditions">
              <NumberField
                v-model="fields.ambient.temperatureC"
                label="Temperature"
                unit="°C"
                :min="-80"
                :max="150"
              />
              <NumberField
                v-model="fields.ambient.humidityPercent"
                label="Humidity"
                unit="%"
                :min="0"
                :max="100"
              />
              <NumberField
                v-model="fields.ambient.illuminanceLx"
                label="Room light"
                unit="lx"
                :min="0"
              />
              <NumberField
                v-model="fields.warmUpMinutes"
                label="Warm-up"
                unit="min"
                :min="0"
                :max="1440"
                :placeholder="spec.data && `${spec.data.warmUpMinutes}, as the datasheet`"
                :hint="shortened ? 'Recorded as a deviation.' : undefined"
              />
            </div>
          </section>
          <SimulationFields
            v-if="simulated"
            v-model:seed="simulation.seed"
            v-model:faults="simulation.faults"
            :spec="spec.data"
          />
        </form>
        <PowerCautions :panel="fields.panel" :bench="fields.bench" />
        <SerialForm
          v-if="fields.panel && fields.bench"
          class="card"
          label="Serial number"
          :setup="completeSetup"
          :known="before?.serial"
        />
      </div>
      <PlanSummary :panel="fields.panel" :plan="fields.plan" />
    </div>
  </PageLayout>
</template>

<style scoped>
.setup {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
  align-items: start;
  gap: var(--gap);
  max-width: 1400px;
}
.fields {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
.conditions {
  grid-template-columns: repeat(4, minmax(0, 1fr));
}
.optional {
  margin-left: var(--gap-s);
  font-size: 12px;
  font-weight: 400;
}
</style>
