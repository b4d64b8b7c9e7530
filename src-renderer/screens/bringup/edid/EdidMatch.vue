<script setup lang="ts">
import { computed } from 'vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import type { EdidReport } from '@shared/bringup/views'
import { countOf } from '@shared/format'

const props = defineProps<{ report: EdidReport; model: string }>()
const emit = defineEmits<{ choosePanel: [model: string] }>()

const others = computed(() => props.report.suggestions.filter(({ model }) => model !== props.model))
const editor = computed(() => ({ path: '/specs/edit', query: { edid: props.report.edid.hex } }))
</script>

<template>
  <NoticeBox v-if="report.differences?.length === 0" tone="success">
    This is the EDID of {{ model }}, date and serial number apart.
  </NoticeBox>
  <NoticeBox v-else :tone="report.differences ? 'warning' : 'info'">
    <template v-if="report.differences"
      >It differs from the EDID of {{ model }} in
      {{ countOf(report.differences.length, 'field') }}.</template
    >
    <template v-else>{{ model }} has no EDID to compare with.</template>
    <div v-for="other in others" :key="other.model">
      It may be {{ other.model }}. {{ other.reason }}
    </div>
    <div v-if="report.suggestions.length === 0">No spec in the library is like it.</div>
    <template #actions>
      <button v-for="other in others" :key="other.model" @click="emit('choosePanel', other.model)">
        Switch to {{ other.model }}
      </button>
      <RouterLink class="button" :to="editor">Start a spec from it</RouterLink>
    </template>
  </NoticeBox>
</template>
