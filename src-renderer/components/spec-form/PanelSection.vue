<script setup lang="ts">
import { DEPTHS } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'
import { BACKLIGHT_NAMES } from '@shared/spec/limits'
import { OPTIONAL, number, prose, select, text } from './field'
import FieldGrid from './FieldGrid.vue'
import LinkSection from './LinkSection.vue'

const draft = defineModel<Spec>({ required: true })

const FIELDS = [
  text('model', 'Model'),
  text('maker', 'Maker', OPTIONAL),
  text('revision', 'Revision', OPTIONAL),
  number('width', 'Width (pixels)'),
  number('height', 'Height (pixels)'),
  select(
    'depthBits',
    'Depth',
    DEPTHS.map((bits) => [bits, `${bits} bits`])
  ),
  number('activeAreaMm.width', 'Active width (mm)'),
  number('activeAreaMm.height', 'Active height (mm)'),
  select('normallyWhite', 'Normally white or black', [
    [undefined, 'Not stated'],
    [true, 'Normally white'],
    [false, 'Normally black']
  ]),
  select('backlight', 'Backlight', Object.entries(BACKLIGHT_NAMES)),
  number('warmUpMinutes', 'Warm-up (min)'),
  number('crosstalkLevel', 'Crosstalk grey level', { hint: 'Empty for mid grey' }),
  prose('conditions', 'Conditions for every optical limit', OPTIONAL)
]
</script>

<template>
  <div class="stack">
    <FieldGrid :target="draft" :at="[]" :fields="FIELDS" />
    <hr />
    <LinkSection :model-value="draft" />
  </div>
</template>
