<script setup lang="ts">
import { computed } from 'vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { formatLimits, formatNumber, formatValue, NONE } from '@shared/format'
import type { Load } from '@shared/link/link'
import { linkOf, pixelsPerClock } from '@shared/link/links'
import { hTotal, refreshHz, vTotal } from '@shared/timing/timing'
import { holdAgainst, titleWithShare } from '@shared/timing/ranges'
import { useBringup } from '../bringup'

const props = defineProps<{ modeId: string }>()
const bringup = useBringup()

const ranges = computed(() => holdAgainst(bringup.spec, props.modeId, bringup.timing))
const uneven = computed(() => hTotal(bringup.timing) % pixelsPerClock(bringup.spec) !== 0)

const loads = computed((): Load[] => {
  const { live, spec, timing } = bringup
  const adapter = live?.maxClockKHz
    ? {
        label: 'Output clock',
        value: timing.pixelClockKHz / 1000,
        capacity: live.maxClockKHz / 1000,
        unit: 'MHz',
        against: live.output
      }
    : undefined
  return [linkOf(spec).load?.(spec, timing), adapter].flatMap((load) => load ?? [])
})
</script>

<template>
  <h2>
    {{ refreshHz(bringup.timing).toFixed(2) }} Hz, {{ hTotal(bringup.timing) }} ×
    {{ vTotal(bringup.timing) }} in all
  </h2>
  <NoticeBox v-if="uneven" tone="warning">
    A line of {{ hTotal(bringup.timing) }} does not divide between
    {{ pixelsPerClock(bringup.spec) }} channels. Change a horizontal porch.
  </NoticeBox>
  <table v-if="ranges.length > 0" aria-label="The mode against the datasheet">
    <thead>
      <tr>
        <th>Quantity</th>
        <th class="num">Now</th>
        <th class="num">Datasheet</th>
        <th>State</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ limit, value, state } in ranges" :key="limit.id">
        <td>{{ titleWithShare(bringup.spec, limit) }}</td>
        <td class="num">{{ formatValue({ ...limit, value }) }} {{ limit.unit }}</td>
        <td class="num">{{ formatLimits(limit) || `typically ${limit.typ ?? NONE}` }}</td>
        <td>
          <span
            v-if="formatLimits(limit)"
            class="tag"
            :class="state === 'inside' ? 'pass' : 'fail'"
            >{{ state }}</span
          >
        </td>
      </tr>
    </tbody>
  </table>
  <p v-else class="muted">The spec gives no ranges for this mode.</p>
  <div v-for="load in loads" :key="load.label" class="load">
    <span>{{ load.label }}: {{ formatNumber(load.value) }} {{ load.unit }}</span>
    <span v-if="load.capacity" :class="load.value > load.capacity ? 'fail' : 'muted'"
      >{{ Math.round((100 * load.value) / load.capacity) }} % of {{ load.against }}</span
    >
    <progress
      v-if="load.capacity"
      :value="load.value"
      :max="load.capacity"
      :aria-label="load.label"
    />
  </div>
</template>

<style scoped>
.load {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 2px 8px;
}
progress {
  width: 100%;
}
td {
  padding-block: 3px;
}
</style>
