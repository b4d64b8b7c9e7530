<script setup lang="ts">
import { isEqual } from 'es-toolkit'
import { reactive, watch } from 'vue'
import NumberField from '@renderer/components/NumberField.vue'
import { timingSchema } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'

const timing = defineModel<Timing>({ required: true })
const emit = defineEmits<{ complete: [complete: boolean] }>()

const COUNTS = [
  ['hFront', 'H front porch'],
  ['hSync', 'H sync'],
  ['hBack', 'H back porch'],
  ['vFront', 'V front porch'],
  ['vSync', 'V sync'],
  ['vBack', 'V back porch']
] as const

/** As typed, so any number may be missing for the moment. */
const draft = reactive<Partial<Timing> & { clockMHz?: number }>({})

watch(timing, (value) => Object.assign(draft, value, { clockMHz: value.pixelClockKHz / 1000 }), {
  immediate: true
})
watch(draft, ({ clockMHz = NaN, ...rest }) => {
  const typed = timingSchema.safeParse({ ...rest, pixelClockKHz: Math.round(clockMHz * 1000) }).data
  emit('complete', typed !== undefined)
  if (typed && !isEqual(typed, timing.value)) timing.value = typed
})
</script>

<template>
  <div class="grid">
    <NumberField
      v-model="draft.clockMHz"
      label="Pixel clock"
      unit="MHz"
      :min="1"
      :max="4000"
      required
    />
    <label class="polarity"
      ><input v-model="draft.hSyncPositive" type="checkbox" /> H sync positive</label
    >
    <label class="polarity"
      ><input v-model="draft.vSyncPositive" type="checkbox" /> V sync positive</label
    >
    <NumberField
      v-for="[name, label] in COUNTS"
      :key="name"
      v-model="draft[name]"
      :label="label"
      :min="0"
      :max="32767"
      integer
      required
    />
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 8px var(--gap);
}
.polarity {
  align-self: end;
  padding-bottom: 6px;
}
</style>
