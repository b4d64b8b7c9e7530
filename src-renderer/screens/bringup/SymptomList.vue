<script setup lang="ts">
import { linkOf } from '@shared/link/links'
import { hasBacklight } from '@shared/spec/signals'
import { useBringup } from './bringup'
import BlankSteps from './link/BlankSteps.vue'

defineProps<{ summary: string }>()
const { spec } = useBringup()
const symptoms = linkOf(spec).faults.symptoms.filter(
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
