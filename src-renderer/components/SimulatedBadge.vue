<template>
  <span class="tag" title="From the virtual bench. No real panel is measured.">SIMULATED</span>
</template>

<style scoped>
.tag {
  border: 1px dashed;
  background: var(--simulated-soft);
  color: var(--simulated);
  letter-spacing: 0.04em;
}
</style>
