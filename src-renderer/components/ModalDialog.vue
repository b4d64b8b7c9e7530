<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, useId } from 'vue'

defineProps<{
  title: string
  /** The label of the button that submits. Without it the dialog can only be closed. */
  action?: string
  dismiss?: string
  danger?: boolean
  busy?: boolean
  wide?: boolean
}>()
const emit = defineEmits<{ close: []; submit: [] }>()
const dialog = ref<HTMLDialogElement>()
const titleId = useId()

onMounted(() => dialog.value?.showModal())
// Closing before removal hands the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    class="card"
    :class="{ wide }"
    :aria-labelledby="titleId"
    @cancel.self.prevent="emit('close')"
  >
    <form class="stack" @submit.prevent.stop="busy || emit('submit')">
      <h2 :id="titleId">{{ title }}</h2>
      <slot />
      <div class="row buttons">
        <button type="button" @click="emit('close')">
          {{ dismiss ?? (action ? 'Cancel' : 'Close') }}
        </button>
        <button v-if="action" :class="danger ? 'danger' : 'primary'" :disabled="busy">
          {{ action }}
        </button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 480px;
  padding: var(--gap-l);
  border-color: var(--line-strong);
  color: inherit;
  filter: brightness(var(--brightness, 1));
}
dialog.wide {
  width: 860px;
}
dialog::backdrop {
  background: rgb(0 0 0 / 60%);
}
h2 {
  font-size: 16px;
}
.buttons {
  justify-content: flex-end;
}
</style>
