<script setup lang="ts">
import { computed } from 'vue'
import type { RunView } from '@shared/records/view'
import { DECISION_RULES, conditionFacts, runFacts } from '@shared/records/wording'
import type { Fact } from '@shared/records/wording'
import FactList from '@renderer/components/records/FactList.vue'

const props = defineProps<{ view: RunView }>()

const instruments = computed(() =>
  props.view.run.bench.instruments.map(
    ({ role, model, serial, calibratedOn, calibrationDue, accuracy }): Fact => {
      const care =
        role === 'output'
          ? []
          : [
              `calibrated: ${calibratedOn ?? 'not recorded'}`,
              `calibration due: ${calibrationDue ?? 'not recorded'}`,
              `accuracy: ${accuracy ?? 'unknown'}`
            ]
      return [role, [model, serial && `serial ${serial}`, ...care].filter(Boolean).join('; ')]
    }
  )
)
const lists = computed((): Record<string, string[]> => {
  const { deviations, assumptions, untestable } = props.view.score
  return {
    'Deviations from the method': deviations,
    Assumptions: assumptions,
    // "None" would suggest that the plan tests the whole spec.
    ...(untestable.length > 0 && {
      'Limits that this plan cannot test': untestable.map(
        ({ title, reason }) => `${title}: ${reason}`
      )
    })
  }
})
</script>

<template>
  <div class="columns">
    <section class="card stack">
      <h2>Run</h2>
      <FactList :facts="[['Id', view.run.id], ...runFacts(view)]" />
      <h2>Conditions</h2>
      <FactList :facts="conditionFacts(view)" />
      <h2>Instruments</h2>
      <FactList v-if="instruments.length" :facts="instruments" />
      <p v-else class="muted">None recorded: the readings were taken elsewhere.</p>
    </section>
    <section class="card stack">
      <template v-for="(items, title) in lists" :key="title">
        <h2>{{ title }}</h2>
        <ul v-if="items.length">
          <li v-for="item in items" :key="item">{{ item }}</li>
        </ul>
        <p v-else class="muted">None.</p>
      </template>
      <h2>Decision rule</h2>
      <p>{{ DECISION_RULES[view.run.decisionRule] }}</p>
    </section>
  </div>
</template>
