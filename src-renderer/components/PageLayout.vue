<script setup lang="ts">
import { watchEffect } from 'vue'

const props = defineProps<{ title: string; subtitle?: string }>()
watchEffect(() => (document.title = `${props.title} - Panelbench`))
</script>

<template>
  <div class="page">
    <header class="page-head">
      <h1>{{ title }}</h1>
      <slot name="badges" />
      <p class="muted grow">{{ subtitle }}</p>
      <div class="row"><slot name="actions" /></div>
    </header>
    <div class="page-body stack" tabindex="0" role="region" :aria-label="`${title} page`">
      <slot />
    </div>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.page-head {
  display: flex;
  align-items: center;
  gap: var(--gap);
  min-height: 54px;
  padding: 8px var(--gap-l);
  border-bottom: 1px solid var(--line);
}
h1 {
  overflow-wrap: anywhere;
}
.page-body {
  position: relative;
  flex: 1;
  min-height: 0;
  padding: 16px var(--gap-l);
  overflow: auto;
  outline-offset: -2px;
}
</style>
