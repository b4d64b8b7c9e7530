<script setup lang="ts">
import type { Score } from '@shared/runs/result'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import CautionList from '@renderer/components/records/CautionList.vue'
import MarginTable from '@renderer/components/records/MarginTable.vue'

defineProps<{ score: Score; coverage: string }>()
</script>

<template>
  <section class="card stack" aria-label="Preview">
    <div class="row" role="status">
      <VerdictBadge :verdict="score.verdict" large />
      <span class="muted">A preview. Nothing is stored until you save it as a run.</span>
    </div>
    <p v-if="coverage" class="muted">{{ coverage }}</p>
    <CautionList :cautions="score.deviations" />
    <MarginTable :results="score.results" />
  </section>
</template>
