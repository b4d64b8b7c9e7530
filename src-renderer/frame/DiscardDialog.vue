<script setup lang="ts">
import ModalDialog from '@renderer/components/ModalDialog.vue'
import { answerDiscard } from '@renderer/composables/unsaved'
</script>

<template>
  <ModalDialog
    v-if="answerDiscard"
    title="Discard your changes?"
    action="Discard"
    dismiss="Keep editing"
    danger
    @close="answerDiscard(false)"
    @submit="answerDiscard(true)"
  >
    <p>They have not been saved.</p>
  </ModalDialog>
</template>
