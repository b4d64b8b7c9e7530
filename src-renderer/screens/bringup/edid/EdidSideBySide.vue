<script setup lang="ts">
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import type { EdidReport } from '@shared/bringup/views'

defineProps<{ sideBySide: NonNullable<EdidReport['sideBySide']> }>()
</script>

<template>
  <p class="muted">
    <template v-if="sideBySide.run">
      Measured values are from the latest run of this model, on
      <RouterLink :to="`/runs/${encodeURIComponent(sideBySide.run.id)}`">{{
        sideBySide.run.serial
      }}</RouterLink>.
      <SimulatedBadge v-if="sideBySide.run.simulated" />
    </template>
    <template v-else>This model has no finished run yet, so there are no measured values.</template>
    An EDID value outside the datasheet's range is a remark on the EDID, not a fault of the panel.
  </p>
  <table>
    <thead>
      <tr>
        <th>Quantity</th>
        <th>Datasheet</th>
        <th>EDID</th>
        <th>Measured</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in sideBySide.rows" :key="index">
        <td>{{ row.quantity }}</td>
        <td>{{ row.datasheet }}</td>
        <td>{{ row.edid }} <span v-if="row.disagrees" class="tag warn">outside</span></td>
        <td>{{ row.measured }}</td>
      </tr>
    </tbody>
  </table>
</template>
