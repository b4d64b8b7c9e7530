<script setup lang="ts">
import { computed } from 'vue'
import type { BenchSetup } from '@shared/benches/schema'
import { validationStatus } from '@shared/benches/validation'
import NoticeBox from '@renderer/components/NoticeBox.vue'

const TONES = {
  valid: 'success',
  partial: 'warning',
  never: 'warning',
  changed: 'warning',
  failed: 'error'
} as const

const { setup } = defineProps<{ setup: BenchSetup }>()
const status = computed(() => validationStatus(setup))
</script>

<template>
  <NoticeBox :tone="TONES[status.state]">
    <strong>Bench validated:</strong> {{ status.text }}. Each report says so.
    <template v-if="$slots.default" #actions><slot /></template>
  </NoticeBox>
</template>
