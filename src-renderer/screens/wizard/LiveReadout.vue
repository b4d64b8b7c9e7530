<script setup lang="ts">
import { Check, X } from '@lucide/vue'
import { computed } from 'vue'
import { formatLimit, formatLimits, formatValue } from '@shared/format'
import type { LiveValue } from '@shared/runs/progress'
import { isBounded } from '@shared/spec/limits'

const { live = undefined } = defineProps<{ live?: LiveValue }>()

const within = computed(
  () => live && live.value >= (live.min ?? -Infinity) && live.value <= (live.max ?? Infinity)
)

/** Where the value and its limits lie along the gauge, in percent. */
const gauge = computed(() => {
  if (!live || !isBounded(live)) return undefined
  const marks = [live.value, live.min, live.typ, live.max].filter((mark) => mark !== undefined)
  const [least, most] = [Math.min(...marks), Math.max(...marks)]
  const room = Math.max((most - least) * 0.3, Math.abs(most) * 0.05) || 1
  const at = (mark: number): number => ((mark - least + room) / (most - least + 2 * room)) * 100
  return {
    band: {
      left: `${live.min === undefined ? 0 : at(live.min)}%`,
      right: `${live.max === undefined ? 0 : 100 - at(live.max)}%`
    },
    needle: { left: `${at(live.value)}%` }
  }
})
</script>

<template>
  <section class="card stack tight readout" aria-label="Live value">
    <p class="muted">{{ live?.label ?? 'Live value' }}</p>
    <p class="value">
      {{ formatValue(live ?? { value: null }) }} <span class="muted unit">{{ live?.unit }}</span>
    </p>
    <template v-if="live && gauge">
      <div class="gauge">
        <div class="band" :style="gauge.band" />
        <div class="needle" :style="gauge.needle" />
      </div>
      <p class="row">
        <span class="tag" :class="within ? 'pass' : 'fail'">
          <component :is="within ? Check : X" /> {{ within ? 'Within' : 'Outside' }}
        </span>
        {{ formatLimits(live) }}
        <span v-if="live.typ !== undefined" class="muted push"
          >typical {{ formatLimit(live.typ) }}</span
        >
      </p>
    </template>
    <p v-else-if="live" class="muted">
      {{
        live.typ === undefined
          ? 'This reading has no limit of its own.'
          : `Typical ${formatLimit(live.typ)}, with no limit.`
      }}
    </p>
  </section>
</template>

<style scoped>
.readout {
  flex: none;
  min-height: 172px;
}
.value {
  font-size: 52px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 1.1;
}
.unit {
  font-size: 18px;
  font-weight: 400;
  letter-spacing: 0;
}
.gauge {
  position: relative;
  height: 8px;
  margin: 5px 0;
  border-radius: 2px;
  background: var(--hover);
}
.band {
  position: absolute;
  height: 100%;
  background: color-mix(in srgb, var(--pass) 45%, var(--surface));
}
.needle {
  position: absolute;
  top: -5px;
  width: 3px;
  height: 18px;
  background: var(--text);
  translate: -50%;
}
</style>
