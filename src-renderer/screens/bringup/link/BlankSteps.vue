<script setup lang="ts">
import { ref } from 'vue'
import { blankSteps } from '@shared/link/diagnosis/blank'
import { faultKey } from '@shared/link/diagnosis/faults'
import { useBringup } from '../bringup'

/** With `answerable`, a step that shows a fault has a button that leads to its fix. */
defineProps<{ answerable?: boolean }>()
const emit = defineEmits<{ found: [fault: string] }>()
const bringup = useBringup()
const steps = blankSteps(bringup.spec)
const measuredRight = ref<string[]>([])

function answer(fault: string): void {
  const virtual = bringup.live?.virtualFaults?.map((id) => faultKey(id, bringup.spec))
  if (virtual && !virtual.includes(faultKey(fault, bringup.spec))) measuredRight.value.push(fault)
  else emit('found', fault)
}
</script>

<template>
  <ol aria-label="What to measure">
    <li v-for="{ text, fault } in steps" :key="text">
      {{ text }}
      <template v-if="answerable && fault">
        <strong v-if="measuredRight.includes(fault)" role="status">It is as it should be.</strong>
        <button v-else class="small" @click="answer(fault)">
          {{ bringup.live?.virtualFaults ? 'Measure on the virtual panel' : 'It is not so' }}
        </button>
      </template>
    </li>
  </ol>
</template>

<style scoped>
ol {
  margin: 0;
  padding-left: 24px;
}
li {
  padding: 4px 0;
}
</style>
