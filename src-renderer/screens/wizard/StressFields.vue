<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { formatTime } from '@shared/format'
import type { RunHeader } from '@shared/runs/run'
import FormField from '@renderer/components/FormField.vue'

const { before } = defineProps<{ before: RunHeader }>()
const stress = defineModel<RunHeader['stress']>()

const OTHER = -1
const chosen = ref<number>()
const listed = computed(() => before.spec.reliability[chosen.value ?? OTHER])
const title = ref('')
const conditions = ref('')

watchEffect(() => (conditions.value = listed.value?.conditions ?? ''))
watchEffect(() => {
  stress.value = {
    beforeRunId: before.id,
    title: listed.value?.title ?? title.value,
    conditions: conditions.value
  }
})
</script>

<template>
  <section class="card stack">
    <h2>Reliability stress</h2>
    <p class="muted">This run is compared with the one of {{ formatTime(before.startedAt) }}.</p>
    <FormField label="Stress that the panel went through">
      <select v-model="chosen" required>
        <option v-for="(entry, index) in before.spec.reliability" :key="entry.id" :value="index">
          {{ entry.title }}
        </option>
        <option :value="OTHER">Another stress</option>
      </select>
    </FormField>
    <FormField v-if="chosen === OTHER" label="Name of the stress">
      <input v-model.trim="title" required maxlength="120" />
    </FormField>
    <FormField label="Conditions as applied">
      <textarea v-model.trim="conditions" rows="2" required maxlength="2000" />
    </FormField>
  </section>
</template>
