<script setup lang="ts">
import { linkOf } from '@shared/link/links'
import { useBringup } from './bringup'

defineProps<{ summary: string }>()
const { symptoms } = linkOf(useBringup().spec).faults
</script>

<template>
  <details>
    <summary>{{ summary }}</summary>
    <dl class="facts">
      <template v-for="{ seen, advice } in symptoms" :key="seen">
        <dt>{{ seen }}</dt>
        <dd>{{ advice }}</dd>
      </template>
    </dl>
  </details>
</template>
