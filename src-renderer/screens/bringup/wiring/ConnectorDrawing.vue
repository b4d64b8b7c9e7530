<script setup lang="ts">
import { sortBy, uniq } from 'es-toolkit'
import { computed } from 'vue'
import type { Connector } from '@shared/spec/schema'

type Pin = Connector['pins'][number]

const props = defineProps<{ connector: Connector }>()

const ROLES: Record<Pin['role'], { mark: string; title: string }> = {
  power: { mark: 'V', title: 'power' },
  ground: { mark: 'G', title: 'ground' },
  link: { mark: 'D', title: 'video' },
  control: { mark: 'C', title: 'control' },
  edid: { mark: 'E', title: 'EDID' },
  lamp: { mark: 'L', title: 'lamp or LED' },
  none: { mark: '·', title: 'not connected' }
}
const PITCH = 25
const MARGIN = 20
const BODY = { top: 20, height: 34 }
const LETTER_WIDTH = 6.6

const pins = computed(() => sortBy(props.connector.pins, ['pin']))
const roles = computed(() => uniq(pins.value.map(({ role }) => role)))
const width = computed(() => pins.value.length * PITCH + 2 * MARGIN)
const height = computed(
  () =>
    BODY.top +
    BODY.height +
    12 +
    LETTER_WIDTH * Math.max(0, ...pins.value.map(({ signal }) => signal.length))
)
const describe = ({ pin, signal, role, description }: Pin) =>
  `Pin ${pin}, ${signal}: ${description ?? ROLES[role].title}`
</script>

<template>
  <section class="card stack tight" :style="{ flex: `1 1 ${Math.max(width + 34, 240)}px` }">
    <div class="row">
      <h2>{{ connector.name }}</h2>
      <span class="muted part">{{ connector.part }}</span>
      <span v-for="role in roles" :key="role" class="tag" :class="role"
        >{{ ROLES[role].mark }} {{ ROLES[role].title }}</span
      >
    </div>
    <svg
      role="img"
      :aria-label="`${connector.name} connector, with pin 1 on the left. The pin list follows.`"
      :viewBox="`0 0 ${width} ${height}`"
      :style="{ maxWidth: `${width}px` }"
    >
      <rect
        class="shell"
        x="1"
        :y="BODY.top - 3"
        :width="width - 2"
        :height="BODY.height + 4"
        rx="5"
      />
      <path class="key" :d="`M6 ${BODY.top + 10}l10 7l-10 7z`" />
      <g
        v-for="(pin, index) in pins"
        :key="index"
        :class="pin.role"
        :transform="`translate(${MARGIN + (index + 0.5) * PITCH})`"
      >
        <title>{{ describe(pin) }}</title>
        <text class="number" y="11">{{ pin.label ?? pin.pin }}</text>
        <rect x="-9" :y="BODY.top + 3" width="18" :height="BODY.height - 8" rx="2" />
        <text class="mark" :y="BODY.top + 20">{{ ROLES[pin.role].mark }}</text>
        <text class="signal" :transform="`translate(-4 ${BODY.top + BODY.height + 7}) rotate(90)`">
          {{ pin.signal }}
        </text>
      </g>
    </svg>
    <details>
      <summary>Pin list</summary>
      <ul class="pin-list">
        <li v-for="(pin, index) in pins" :key="index">{{ describe(pin) }}</li>
      </ul>
    </details>
  </section>
</template>

<style scoped>
svg {
  width: 100%;
  height: auto;
  font: 11px var(--font-mono);
}
.part {
  margin-right: auto;
}
.shell {
  fill: var(--raised);
  stroke: var(--line-strong);
}
.key {
  fill: var(--text);
}
g rect,
.signal {
  fill: currentcolor;
}
.number {
  fill: var(--muted);
  text-anchor: middle;
}
.mark {
  fill: var(--bg);
  font-weight: 700;
  text-anchor: middle;
}
.power,
.lamp {
  color: var(--fail);
}
.link {
  color: var(--accent);
}
.control {
  color: var(--warn);
}
.edid {
  color: var(--pass);
}
.none {
  color: var(--muted);
}
.none rect {
  fill: none;
  stroke: var(--line-strong);
}
.pin-list {
  margin: 0;
  padding: 0;
  columns: 320px;
  list-style: none;
}
</style>
