<script setup lang="ts">
import ModalDialog from '@renderer/components/ModalDialog.vue'

defineEmits<{ answer: [discard: boolean] }>()
</script>

<template>
  <ModalDialog
    title="Discard your changes?"
    action="Discard"
    dismiss="Keep editing"
    danger
    @close="$emit('answer', false)"
    @submit="$emit('answer', true)"
  >
    <p>They have not been saved.</p>
  </ModalDialog>
</template>
