<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import type { Finding } from '@shared/finding'

defineProps<{ findings: Finding[] }>()
</script>

<template>
  <ul v-if="findings.length" class="stack findings">
    <li v-for="(finding, index) in findings" :key="index">
      <TriangleAlert class="warn" />
      <div>
        {{ finding.message }}
        <small class="muted">
          <slot :finding="finding">{{ finding.ids.join(', ') }}</slot>
        </small>
      </div>
    </li>
  </ul>
  <p v-else class="muted">No contradictions found.</p>
</template>

<style scoped>
.findings {
  padding: 0;
}
li {
  display: flex;
  gap: 8px;
  overflow-wrap: anywhere;
}
svg {
  margin-top: 2px;
}
small {
  display: block;
}
</style>
