<script setup lang="ts">
/** An entry in the list beside an editor, which opens that entry. */
defineProps<{ name: string; chosen: boolean; detail?: string }>()
</script>

<template>
  <button type="button" :aria-pressed="chosen">
    {{ name }}
    <small v-if="detail" class="muted">{{ detail }}</small>
  </button>
</template>

<style scoped>
button {
  justify-content: space-between;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}
small {
  flex: none;
}
</style>
