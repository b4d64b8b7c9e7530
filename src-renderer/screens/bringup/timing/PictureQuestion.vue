<script setup lang="ts">
import ModalDialog from '@renderer/components/ModalDialog.vue'
import { vFocus } from '@renderer/composables/focus'
import { refreshHz } from '@shared/timing/timing'
import { useBringup } from '../bringup'
import VirtualGlass from '../VirtualGlass.vue'

defineProps<{ title: string; left: number }>()
const emit = defineEmits<{ answer: [holds: boolean]; close: [] }>()
const bringup = useBringup()

function onKey({ key, repeat }: KeyboardEvent): void {
  if (!repeat && /^[yn]$/i.test(key)) emit('answer', key.toLowerCase() === 'y')
}
</script>

<template>
  <ModalDialog
    title="Does the picture hold?"
    dismiss="Stop"
    @close="emit('close')"
    @keydown="onKey"
  >
    <p role="status">
      {{ title
      }}<template v-if="bringup.live?.timing"
        >: {{ bringup.live.timing.pixelClockKHz / 1000 }} MHz,
        {{ refreshHz(bringup.live.timing).toFixed(1) }} Hz</template
      >.
      <template v-if="left > 0">{{ left }} more to come.</template>
    </p>
    <p class="muted">The picture must be steady, with its border on all four edges.</p>
    <VirtualGlass />
    <div class="row">
      <button
        v-focus
        type="button"
        class="primary"
        :aria-disabled="bringup.task.busy"
        @click="emit('answer', true)"
      >
        Yes, it holds <kbd>Y</kbd>
      </button>
      <button type="button" :aria-disabled="bringup.task.busy" @click="emit('answer', false)">
        No <kbd>N</kbd>
      </button>
    </div>
  </ModalDialog>
</template>
