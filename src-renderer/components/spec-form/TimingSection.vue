<script setup lang="ts">
import { computed } from 'vue'
import { Plus } from '@lucide/vue'
import { formatNumber } from '@shared/format'
import { DEFAULT_TIMING_ID } from '@shared/spec/catalog'
import { genericTiming } from '@shared/timing/generic'
import type { Spec } from '@shared/spec/schema'
import { hTotal, refreshHz, vTotal } from '@shared/timing/timing'
import AddByName from './AddByName.vue'
import { OPTIONAL, number, prose, select, text } from './field'
import FieldGrid from './FieldGrid.vue'
import RemarkList from './RemarkList.vue'

const draft = defineModel<Spec>({ required: true })

const polarity = (path: string, label: string) =>
  select(path, label, [
    [false, 'Negative'],
    [true, 'Positive']
  ])
const TIMING = [
  text('id', 'Id'),
  text('title', 'Title'),
  number('timing.pixelClockKHz', 'Whole clock (kHz)'),
  number('timing.hFront', 'H front porch'),
  number('timing.hSync', 'H sync'),
  number('timing.hBack', 'H back porch'),
  number('timing.vFront', 'V front porch'),
  number('timing.vSync', 'V sync'),
  number('timing.vBack', 'V back porch'),
  polarity('timing.hSyncPositive', 'H sync polarity'),
  polarity('timing.vSyncPositive', 'V sync polarity'),
  number('edidTiming', 'Its number in the EDID'),
  prose('assumption', 'Assumption', OPTIONAL)
]
const modeFields = computed(() => [
  text('title', 'Title'),
  select(
    'timing',
    'Timing',
    draft.value.timings.map(({ id }) => id)
  ),
  prose('instruction', 'How the operator enters this mode')
])

function addTiming(): void {
  const { timings } = draft.value
  timings.push({
    id: timings.length === 0 ? DEFAULT_TIMING_ID : `timing-${timings.length + 1}`,
    title: '60 Hz',
    timing: genericTiming(draft.value),
    assumption: 'Usual porches, not taken from the datasheet.'
  })
}

function addMode(key: string): void {
  draft.value.modes[key] = { title: key, timing: draft.value.timings[0]?.id ?? '', instruction: '' }
}

const removeMode = (key: string) => Reflect.deleteProperty(draft.value.modes, key)
</script>

<template>
  <div class="stack" data-field="timings">
    <RemarkList id="timings" />
    <p class="muted">
      The timings to drive, the usual one first, always for the whole line. Their ranges are limits,
      in the Timing group.
    </p>
    <div v-if="draft.link.channels > 1 || draft.link.perChannel.length" class="row">
      The ranges give one channel's share of:
      <label
        ><input v-model="draft.link.perChannel" type="checkbox" value="clock" /> the clock</label
      >
      <label><input v-model="draft.link.perChannel" type="checkbox" value="line" /> the line</label>
    </div>
    <details v-for="(entry, index) in draft.timings" :key="index" :open="draft.timings.length < 3">
      <summary>
        {{ entry.title }}
        <span class="muted">
          {{ hTotal(entry.timing) || '?' }} × {{ vTotal(entry.timing) || '?' }} in all,
          {{ formatNumber(refreshHz(entry.timing)) }} Hz
        </span>
      </summary>
      <div class="stack entry">
        <FieldGrid :target="entry" :at="['timings', index]" :fields="TIMING" />
        <div>
          <button type="button" class="small danger" @click="draft.timings.splice(index, 1)">
            Remove timing
          </button>
        </div>
      </div>
    </details>
    <div>
      <button type="button" class="small" @click="addTiming"><Plus /> Add timing</button>
    </div>
    <h2>Further operating modes</h2>
    <p class="muted">A mode's limits end in its name, as in luminance.white@3d.</p>
    <fieldset v-for="(mode, key) in draft.modes" :key="key" class="stack" data-field="modes">
      <legend>@{{ key }}</legend>
      <FieldGrid :target="mode" :at="['modes', key]" :fields="modeFields" />
      <div>
        <button type="button" class="small danger" @click="removeMode(key)">Remove mode</button>
      </div>
    </fieldset>
    <AddByName noun="mode" :taken="Object.keys(draft.modes)" @add="addMode" />
  </div>
</template>

<style scoped>
.entry {
  padding: var(--gap-s) 0 var(--gap);
}
</style>
