<script setup lang="ts">
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { useBringup } from '../bringup'
import ConnectorDrawing from './ConnectorDrawing.vue'

const bringup = useBringup()
</script>

<template>
  <div v-if="bringup.spec.connectors.length > 0" class="connectors">
    <ConnectorDrawing
      v-for="(connector, index) in bringup.spec.connectors"
      :key="index"
      :connector="connector"
    />
  </div>
  <NoticeBox v-else tone="warning">
    This spec has no pinout. Wire the panel from its datasheet, or add the connector to the spec.
  </NoticeBox>
  <div class="columns">
    <section class="card stack tight">
      <h2>Before first power</h2>
      <label v-for="item in bringup.wiring.checklist" :key="item.id" class="item">
        <input v-model="bringup.checked" type="checkbox" :value="item.id" />
        <span>{{ item.text }}</span>
      </label>
    </section>
    <section class="card stack tight">
      <h2>Rails, in power-up order</h2>
      <template v-for="rail in bringup.wiring.rails" :key="rail.id">
        <h3>{{ rail.title }} ({{ rail.pins.join('; ') || 'no pins listed' }})</h3>
        <dl class="facts">
          <dt>Operating</dt>
          <dd>{{ rail.operating }}</dd>
          <dt>Absolute rating</dt>
          <dd>{{ rail.rating }}</dd>
          <dt>Draws</dt>
          <dd>{{ rail.draw }}</dd>
        </dl>
      </template>
      <p v-if="bringup.wiring.rails.length === 0" class="muted">This spec lists no rails.</p>
    </section>
  </div>
</template>

<style scoped>
.connectors {
  display: flex;
  flex-wrap: wrap;
  gap: var(--gap);
}
.item {
  display: flex;
  align-items: baseline;
  gap: 8px;
}
.item input {
  flex: none;
}
</style>
