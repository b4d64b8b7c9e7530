<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { useMessages } from './field'

defineProps<{ id: string }>()
const messages = useMessages()
</script>

<template>
  <small v-for="message in messages.remarksOn(id)" :key="message" class="warn remark">
    <TriangleAlert /> {{ message }}
  </small>
</template>

<style scoped>
.remark {
  display: flex;
  gap: var(--gap-s);
  margin-top: 3px;
}
</style>
