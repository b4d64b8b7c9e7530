<script setup lang="ts">
import { faultModelOf } from '@shared/link/diagnosis/of-panel'
import { hasBacklight } from '@shared/spec/signals'
import { useBringup } from './bringup'
import BlankSteps from './link/BlankSteps.vue'

defineProps<{ summary: string }>()
const { spec } = useBringup()
const symptoms = faultModelOf(spec).symptoms.filter(
  ({ ofBacklight }) => !ofBacklight || hasBacklight(spec)
)
</script>

<template>
  <details>
    <summary>{{ summary }}</summary>
    <dl class="facts">
      <dt>Dark or blank</dt>
      <dd><BlankSteps /></dd>
      <template v-for="{ seen, advice } in symptoms" :key="seen">
        <dt>{{ seen }}</dt>
        <dd>{{ advice }}</dd>
      </template>
    </dl>
  </details>
</template>
