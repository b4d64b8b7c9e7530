<script setup lang="ts">
import { ref } from 'vue'
import type { GeneratorStatus } from '@shared/api/generator'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { useTask } from '@renderer/composables/task'

defineProps<{ status: GeneratorStatus }>()

const task = useTask()
const percent = ref(100)
const dim = () => task.run(() => api.generator.setBacklight({ percent: percent.value }))
</script>

<template>
  <ErrorNotice :error="status.error || task.error" />
  <NoticeBox v-if="status.state === 'unplugged'" tone="warning">
    The output is unplugged. Plug it in again, and the picture comes back.
  </NoticeBox>
  <NoticeBox v-if="status.notice">{{ status.notice }}</NoticeBox>
  <dl class="facts" aria-label="Output">
    <dt>On the panel</dt>
    <dd data-testid="on-panel">{{ status.picture ?? 'Nothing from the generator' }}</dd>
    <template v-if="status.output">
      <dt>Output</dt>
      <dd>{{ status.output.model }}, {{ status.output.format }}</dd>
    </template>
    <template v-if="status.framesShown > 1">
      <dt>Frames</dt>
      <dd>{{ status.framesShown }} shown, {{ status.framesDropped }} dropped as late</dd>
    </template>
    <template v-if="status.secondsLeft !== undefined">
      <dt>Time limit</dt>
      <dd>{{ status.secondsLeft }} s left</dd>
    </template>
  </dl>
  <FormField v-if="status.output?.backlight" :label="`Backlight, ${percent} %`">
    <input v-model.number="percent" type="range" min="0" max="100" @change="dim" />
  </FormField>
</template>
