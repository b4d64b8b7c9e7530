<script setup lang="ts">
import { computed } from 'vue'
import type { Polarity } from '@shared/api/imports'
import type { FilePayload } from '@shared/api/file-payload'
import { api } from '@renderer/api'
import FormField from '@renderer/components/FormField.vue'
import { useQuery } from '@renderer/composables/task'

const props = defineProps<{ panel: string; files: FilePayload[] }>()
const channel = defineModel<string | undefined>('channel')
const polarity = defineModel<Polarity | undefined>('polarity')
const signals = defineModel<Record<string, string>>('signals', { required: true })

// A file that is no capture has no channels; the preview says what is wrong with it, if anything.
const captures = useQuery(async () => {
  const asked = props.files.map((file) => api.imports.channels({ panel: props.panel, file }))
  const answers = await Promise.allSettled(asked)
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? [answer.value] : []))
}, [() => props.panel, () => props.files])

const channels = computed(() => [...new Set(captures.data?.flatMap((each) => each.channels))])

function assign(signal: string, event: Event): void {
  const { value } = event.target as HTMLSelectElement
  const { [signal]: _, ...others } = signals.value
  signals.value = value ? { ...others, [signal]: value } : others
}
</script>

<template>
  <section v-if="channels.length" class="card stack" aria-label="Captures">
    <h2>Captures</h2>
    <FormField v-if="channels.length > 1" label="Photodiode channel">
      <select v-model="channel">
        <option :value="undefined">The one with the slowest edges</option>
        <option v-for="name in channels" :key="name">{{ name }}</option>
      </select>
    </FormField>
    <FormField label="In brighter light the sensor reads">
      <select v-model="polarity">
        <option :value="undefined">Not known</option>
        <option value="normal">Higher</option>
        <option value="inverted">Lower</option>
      </select>
    </FormField>
    <details>
      <summary>It is a power sequence</summary>
      <div class="stack">
        <FormField v-for="signal in captures.data?.[0]?.signals" :key="signal" :label="signal">
          <select :value="signals[signal] ?? ''" @change="assign(signal, $event)">
            <option value="">Not captured</option>
            <option v-for="name in channels" :key="name">{{ name }}</option>
          </select>
        </FormField>
      </div>
    </details>
  </section>
</template>
