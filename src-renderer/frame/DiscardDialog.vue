<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue'
import { answerDiscard } from '../composables/unsaved'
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
