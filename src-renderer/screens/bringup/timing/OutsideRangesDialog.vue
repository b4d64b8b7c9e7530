<script setup lang="ts">
import ModalDialog from '@renderer/components/ModalDialog.vue'

defineProps<{ problems: string[]; action: string }>()
</script>

<template>
  <ModalDialog title="Outside the datasheet" :action="action" danger>
    <p v-for="problem in problems" :key="problem">{{ problem }}</p>
    <p>
      A panel that loses sync can be left with a steady voltage on its cells. Keep the trial short.
    </p>
  </ModalDialog>
</template>
