<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ title: string; icon?: Component }>()
</script>

<template>
  <div class="empty stack">
    <component :is="icon" v-if="icon" class="muted" :stroke-width="1.5" />
    <h2>{{ title }}</h2>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  padding: 36px var(--gap-l);
  text-align: center;
}
.empty > svg {
  width: 36px;
  height: 36px;
}
p {
  max-width: 60ch;
}
</style>
