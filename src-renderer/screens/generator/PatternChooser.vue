<script setup lang="ts">
import { clamp, groupBy } from 'es-toolkit'
import { computed } from 'vue'
import type { Raster } from '@shared/patterns/frame'
import type { PatternKind } from '@shared/patterns/kind'
import { PATTERNS, usualPattern } from '@shared/patterns/patterns'
import type { Pattern } from '@shared/patterns/patterns'
import FormField from '@renderer/components/FormField.vue'
import NumberField from '@renderer/components/NumberField.vue'
import { useShortcuts } from '@renderer/composables/shortcuts'

const props = defineProps<{ raster: Raster }>()
const pattern = defineModel<Pattern>({ required: true })

const GROUPS = groupBy(PATTERNS, ({ group }) => group)
const ORDER = Object.values(GROUPS).flat()
const FIELD_KEYS = { w: 'white', k: 'black', r: 'red', g: 'green', b: 'blue', y: 'gray' }
const LARGE_STEP = 8
const WINDOW_STEP = 5
/** The places of the window's centre among its values. */
const [ACROSS, DOWN] = [1, 2]

const parameters = computed(() => pattern.value.kind.parameters)
const isWindow = (): boolean => pattern.value.kind.name === 'window'

function choose(kind: PatternKind | undefined): void {
  if (kind) pattern.value = usualPattern(kind, props.raster)
}

/** A value that is being typed, and is not yet a number, leaves the pattern as it is. */
function set(index: number, value: number | undefined): void {
  const parameter = parameters.value[index]
  if (!parameter || value === undefined) return
  const { kind, values } = pattern.value
  const within = clamp(value, parameter.least, parameter.most(props.raster))
  pattern.value = { kind, values: values.map((old, at) => (at === index ? within : old)) }
}

const step = (index: number, by: number) => () =>
  set(index, (pattern.value.values[index] ?? 0) + by)
const turn = (by: number) => () =>
  choose(ORDER.at((ORDER.indexOf(pattern.value.kind) + by) % ORDER.length))

useShortcuts([
  { keys: 'ArrowRight', label: 'Next pattern', run: turn(1) },
  { keys: 'ArrowLeft', label: 'Previous pattern', run: turn(-1) },
  { keys: 'ArrowUp', label: 'Level or size up', run: step(0, 1), repeat: true },
  { keys: 'ArrowDown', label: 'Level or size down', run: step(0, -1), repeat: true },
  { keys: 'PageUp', label: `Up by ${LARGE_STEP}`, run: step(0, LARGE_STEP), repeat: true },
  { keys: 'PageDown', label: `Down by ${LARGE_STEP}`, run: step(0, -LARGE_STEP), repeat: true },
  ...[
    { keys: '4', label: 'Move the window left', run: step(ACROSS, -WINDOW_STEP) },
    { keys: '6', label: 'Move the window right', run: step(ACROSS, WINDOW_STEP) },
    { keys: '8', label: 'Move the window up', run: step(DOWN, -WINDOW_STEP) },
    { keys: '2', label: 'Move the window down', run: step(DOWN, WINDOW_STEP) }
  ].map((shortcut) => ({ ...shortcut, when: isWindow, repeat: true })),
  ...Object.entries(FIELD_KEYS).map(([keys, name]) => {
    const kind = PATTERNS.find((each) => each.name === name)
    return { keys, label: `${kind?.title} field`, run: () => choose(kind) }
  })
])
</script>

<template>
  <div class="groups">
    <template v-for="(kinds, group) in GROUPS" :key="group">
      <span class="muted">{{ group }}</span>
      <div class="row tight" role="group" :aria-label="group">
        <button
          v-for="kind in kinds"
          :key="kind.name"
          class="small"
          :aria-pressed="kind === pattern.kind"
          @click="choose(kind)"
        >
          {{ kind.title }}
        </button>
      </div>
    </template>
  </div>
  <hr />
  <p>{{ pattern.kind.use }}</p>
  <div :key="pattern.kind.name" class="fields">
    <template v-for="({ label, choices, least, most }, index) in parameters" :key="label">
      <FormField v-if="choices" :label="label">
        <select
          :value="pattern.values[index]"
          @change="set(index, ($event.target as HTMLSelectElement).selectedIndex)"
        >
          <option v-for="(choice, value) in choices" :key="choice" :value="value">
            {{ choice }}
          </option>
        </select>
      </FormField>
      <NumberField
        v-else
        :model-value="pattern.values[index]"
        :label="label"
        :hint="`${least} to ${most(raster)}`"
        :min="least"
        :max="most(raster)"
        integer
        @update:model-value="set(index, $event)"
      />
    </template>
  </div>
  <small class="muted">
    <kbd>←</kbd> <kbd>→</kbd> pattern · <kbd>↑</kbd> <kbd>↓</kbd> first value · <kbd>W</kbd>
    <kbd>K</kbd> <kbd>R</kbd> <kbd>G</kbd> <kbd>B</kbd> <kbd>Y</kbd> white, black, primaries, grey
    <template v-if="isWindow()">
      · <kbd>4</kbd> <kbd>6</kbd> <kbd>8</kbd> <kbd>2</kbd> or a click on the drawing moves the
      window
    </template>
  </small>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  align-items: baseline;
  gap: 10px var(--gap);
}
.fields {
  grid-template-columns: repeat(auto-fill, minmax(88px, 1fr));
}
</style>
