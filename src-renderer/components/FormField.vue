<script setup lang="ts">
defineProps<{ label: string; hint?: string; error?: string }>()
</script>

<template>
  <div class="field">
    <label>
      <span class="muted">{{ label }}</span>
      <slot />
    </label>
    <small v-if="error" class="fail" role="alert">{{ error }}</small>
    <small v-else-if="hint" class="muted">{{ hint }}</small>
  </div>
</template>

<style scoped>
.field,
label {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
label > span {
  font-size: 12.5px;
}
</style>
