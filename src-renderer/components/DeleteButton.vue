<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { ref } from 'vue'
import ModalDialog from './ModalDialog.vue'

/** Asks first. `what` completes "Delete …?", and the slot says what deleting leaves behind. */
defineProps<{ what: string }>()
const emit = defineEmits<{ delete: [] }>()
const asking = ref(false)

function confirm(): void {
  asking.value = false
  emit('delete')
}
</script>

<template>
  <button type="button" class="danger" @click="asking = true"><Trash2 /> Delete</button>
  <ModalDialog
    v-if="asking"
    :title="`Delete ${what}?`"
    action="Delete"
    danger
    @close="asking = false"
    @submit="confirm"
  >
    <p><slot /></p>
  </ModalDialog>
</template>
