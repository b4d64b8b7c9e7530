<script setup lang="ts">
import type { ImportRecord, Place } from '@shared/spec/imported'
import { describeRows } from '@shared/spec/review'

defineProps<{ imported: ImportRecord }>()
defineEmits<{ show: [place: Place] }>()
</script>

<template>
  <div class="stack tight scroll grow" role="group" aria-label="Rows left out" tabindex="0">
    <p v-if="imported.rows">
      {{ describeRows(imported.rows) }} To judge one of these, add a limit under Spec.
    </p>
    <div v-for="({ name, values, reason, place }, index) in imported.leftOut" :key="index">
      <a href="#" @click.prevent="$emit('show', place)">{{ name || 'A row with no name' }}</a>
      {{ values }}
      <small class="muted reason">{{ reason }}</small>
    </div>
  </div>
</template>

<style scoped>
.reason {
  display: block;
}
</style>
