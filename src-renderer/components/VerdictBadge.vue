<script setup lang="ts">
import { Check, CircleDashed, Info, Minus, TriangleAlert, X } from '@lucide/vue'
import type { RunVerdict, Verdict } from '@shared/runs/result'

defineProps<{ verdict: Verdict | RunVerdict; marginal?: boolean; large?: boolean }>()

const LOOKS = {
  pass: { word: 'PASS', icon: Check, tone: 'pass' },
  fail: { word: 'FAIL', icon: X, tone: 'fail' },
  incomplete: { word: 'INCOMPLETE', icon: CircleDashed, tone: 'warn' },
  error: { word: 'ERROR', icon: TriangleAlert, tone: 'warn' },
  info: { word: 'INFO', icon: Info, tone: 'muted' },
  'not-measured': { word: 'NOT MEASURED', icon: Minus, tone: 'muted' }
}
</script>

<template>
  <span class="tag" :class="[LOOKS[verdict].tone, { large }]">
    <component :is="LOOKS[verdict].icon" :stroke-width="3" />
    {{ LOOKS[verdict].word }}{{ marginal ? ', marginal' : '' }}
  </span>
</template>

<style scoped>
.tag > svg {
  width: 1em;
  height: 1em;
}
.large {
  gap: 10px;
  padding: 4px 18px;
  border: 1px solid;
  border-radius: 8px;
  font-size: 28px;
  letter-spacing: 0.03em;
}
</style>
