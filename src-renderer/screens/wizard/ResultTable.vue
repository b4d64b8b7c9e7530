<script setup lang="ts">
import type { Result } from '@shared/runs/result'
import MarginTable from '@renderer/components/records/MarginTable.vue'

defineProps<{ results: Result[] }>()
</script>

<template>
  <div class="scroll" tabindex="0" role="region" aria-label="Results">
    <MarginTable :results="results" />
  </div>
</template>
