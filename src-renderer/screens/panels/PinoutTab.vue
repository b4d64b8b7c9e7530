<script setup lang="ts">
import type { Spec } from '@shared/spec/schema'
import { controlLineTitle } from '@shared/spec/signals'

defineProps<{ spec: Spec }>()
</script>

<template>
  <p v-if="spec.rails.length">
    Rails, in power-up order:
    {{ spec.rails.map(({ id, title }) => `${id.toUpperCase()} (${title})`).join(', ') }}.
  </p>
  <p v-if="spec.controlLines?.length">
    Control lines: {{ spec.controlLines.map(controlLineTitle).join(', ') }}.
  </p>
  <table v-for="(connector, index) in spec.connectors" :key="index">
    <caption>
      {{
        connector.name
      }}
      connector
      <small class="muted"
        >{{ connector.part }} {{ connector.section && `(section ${connector.section})` }}</small
      >
    </caption>
    <thead>
      <tr>
        <th class="num pin">Pin</th>
        <th>Signal</th>
        <th>Role</th>
        <th>Description</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="pin in connector.pins" :key="pin.pin" :class="{ muted: pin.role === 'none' }">
        <td class="num">{{ pin.label ?? pin.pin }}</td>
        <td class="mono">{{ pin.signal }}</td>
        <td>{{ pin.role }} {{ pin.rail?.toUpperCase() }}</td>
        <td>{{ pin.description }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="!spec.connectors.length" class="muted">This spec has no pinout.</p>
</template>

<style scoped>
thead th {
  top: -16px;
}
td {
  padding-block: 3px;
}
.pin {
  width: 50px;
}
</style>
