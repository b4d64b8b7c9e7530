<script setup lang="ts">
import { X } from '@lucide/vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { dismissToast, toasts } from '@renderer/toasts'
</script>

<template>
  <div class="toasts stack tight">
    <NoticeBox v-for="{ id, text, tone } in toasts" :key="id" :tone="tone">
      {{ text }}
      <template v-if="tone === 'error'" #actions>
        <button class="quiet small" aria-label="Dismiss" @click="dismissToast(id)"><X /></button>
      </template>
    </NoticeBox>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 10;
  right: var(--gap-l);
  bottom: var(--gap-l);
  max-width: 520px;
  filter: drop-shadow(0 2px 10px #000);
  pointer-events: none;
}
button {
  pointer-events: auto;
}
</style>
