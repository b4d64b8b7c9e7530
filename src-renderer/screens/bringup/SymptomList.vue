<script setup lang="ts">
import { SYMPTOMS } from './symptoms'

defineProps<{ summary: string }>()
</script>

<template>
  <details>
    <summary>{{ summary }}</summary>
    <dl class="facts">
      <template v-for="{ seen, advice } in SYMPTOMS" :key="seen">
        <dt>{{ seen }}</dt>
        <dd>{{ advice }}</dd>
      </template>
    </dl>
  </details>
</template>
