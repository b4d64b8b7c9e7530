<script setup lang="ts">
import { ref } from 'vue'
import FormField from '@renderer/components/FormField.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'

const emit = defineEmits<{ add: [text: string]; close: [] }>()
const text = ref('')
</script>

<template>
  <ModalDialog
    title="Paste from a spreadsheet"
    action="Add"
    wide
    @submit="emit('add', text)"
    @close="emit('close')"
  >
    <FormField label="Cells" hint="Copy the cells with their row of headings, and paste them here.">
      <textarea v-model="text" class="mono" rows="14" required spellcheck="false" wrap="off" />
    </FormField>
  </ModalDialog>
</template>
