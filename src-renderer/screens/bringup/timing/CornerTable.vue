<script setup lang="ts">
import { trialOf } from '@shared/bringup/proof'
import { hTotal, refreshHz, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import type { Corner } from '@shared/timing/corners'
import { useBringup } from '../bringup'

defineProps<{ corners: Corner[] }>()
const bringup = useBringup()

function outcome(timing: Timing): { text: string; tone?: string } {
  const trial = trialOf(bringup.proof, timing)
  if (trial) return trial.holds ? { text: 'holds', tone: 'pass' } : { text: 'lost', tone: 'fail' }
  const tooFast = timing.pixelClockKHz > (bringup.live?.maxClockKHz ?? Infinity)
  return tooFast ? { text: 'too fast for the output', tone: 'warn' } : { text: 'not tried' }
}
</script>

<template>
  <table aria-label="Corners">
    <thead>
      <tr>
        <th>Corner</th>
        <th class="num">Clock (MHz)</th>
        <th class="num">Line</th>
        <th class="num">Frame</th>
        <th class="num">Rate (Hz)</th>
        <th>Picture</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ id, title, timing } in corners" :key="id">
        <td>{{ title }}</td>
        <td class="num">{{ timing.pixelClockKHz / 1000 }}</td>
        <td class="num">{{ hTotal(timing) }}</td>
        <td class="num">{{ vTotal(timing) }}</td>
        <td class="num">{{ refreshHz(timing).toFixed(1) }}</td>
        <td>
          <span class="tag" :class="outcome(timing).tone">{{ outcome(timing).text }}</span>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
td {
  padding-block: 3px;
}
</style>
