<script setup lang="ts">
/** Without a `fraction`, the bar says only that work is going on. */
defineProps<{ label: string; fraction?: number; detail?: string }>()
</script>

<template>
  <div class="stack tight">
    <div class="row muted">
      <span class="grow">{{ label }}</span>
      <span class="num">{{ detail }}</span>
    </div>
    <progress v-if="fraction === undefined" :aria-label="label" />
    <progress v-else :aria-label="label" :value="fraction" />
  </div>
</template>

<style scoped>
progress {
  width: 100%;
  height: 6px;
  overflow: hidden;
  border: 0;
  border-radius: 3px;
  background: var(--hover);
  appearance: none;
}
progress::-webkit-progress-bar {
  background: none;
}
progress::-webkit-progress-value {
  background: var(--accent);
}
progress:indeterminate {
  background: linear-gradient(var(--accent) 0 0) 0 / 25% no-repeat var(--hover);
  animation: sweep 1s ease-in-out infinite alternate;
}
@keyframes sweep {
  to {
    background-position: 100%;
  }
}
</style>
