<script setup lang="ts">
import { CircleCheck, Info, OctagonAlert, TriangleAlert } from '@lucide/vue'

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'success' | 'warning' | 'error' }>()
const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: OctagonAlert }
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'error' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" />
    <div class="grow text"><slot /></div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--accent);
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 12px;
  border-left: 3px solid var(--tone);
  border-radius: var(--radius);
  background: var(--accent-soft);
}
.notice > svg {
  color: var(--tone);
}
.text {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
.success {
  --tone: var(--pass);
  background: var(--pass-soft);
}
.warning {
  --tone: var(--warn);
  background: var(--warn-soft);
}
.error {
  --tone: var(--fail);
  background: var(--fail-soft);
}
</style>
