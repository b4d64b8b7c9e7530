<script setup lang="ts">
import { formatNumber } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { hTotal, refreshHz, vTotal } from '@shared/timing/timing'

defineProps<{ spec: Spec }>()
</script>

<template>
  <table v-if="spec.timings.length">
    <thead>
      <tr>
        <th>Timing to drive</th>
        <th class="num">Clock (MHz)</th>
        <th class="num">H front / sync / back</th>
        <th class="num">V front / sync / back</th>
        <th class="num">Totals</th>
        <th class="num">Rate (Hz)</th>
        <th>Sync</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ id, title, timing, assumption } in spec.timings" :key="id">
        <td>
          {{ title }}
          <small v-if="assumption"><span class="tag">Assumed</span> {{ assumption }}</small>
        </td>
        <td class="num">{{ timing.pixelClockKHz / 1000 }}</td>
        <td class="num">{{ timing.hFront }} / {{ timing.hSync }} / {{ timing.hBack }}</td>
        <td class="num">{{ timing.vFront }} / {{ timing.vSync }} / {{ timing.vBack }}</td>
        <td class="num">{{ hTotal(timing) }} × {{ vTotal(timing) }}</td>
        <td class="num">{{ formatNumber(refreshHz(timing)) }}</td>
        <td>{{ timing.hSyncPositive ? '+' : '−' }}H {{ timing.vSyncPositive ? '+' : '−' }}V</td>
      </tr>
    </tbody>
  </table>
  <p class="muted">
    <template v-if="spec.timings.length">
      These are for the whole line. Their ranges are under Limits<template
        v-if="spec.link.perChannel.length"
        >, where the datasheet gives one channel's share of the
        {{ spec.link.perChannel.join(' and the ') }}</template
      >.
    </template>
    <template v-else
      >This spec has no timing, so a common 60 Hz mode is used. Edit it to add its own.</template
    >
  </p>
  <p v-for="(mode, key) in spec.modes" :key="key">
    <strong>{{ mode.title }}</strong> (@{{ key }}, timing {{ mode.timing }}): {{ mode.instruction }}
  </p>
</template>
