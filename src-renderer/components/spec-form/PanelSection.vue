<script setup lang="ts">
import type { Spec } from '@shared/spec/schema'
import { BACKLIGHT_NAMES } from '@shared/spec/limits'
import { OPTIONAL, number, prose, select, text } from './field'
import FieldGrid from './FieldGrid.vue'

const draft = defineModel<Spec>({ required: true })

const FIELDS = [
  text('model', 'Model'),
  text('maker', 'Maker', OPTIONAL),
  text('revision', 'Revision', OPTIONAL),
  number('width', 'Width (pixels)'),
  number('height', 'Height (pixels)'),
  select('depthBits', 'Depth', [
    [6, '6 bits'],
    [8, '8 bits']
  ]),
  number('activeAreaMm.width', 'Active width (mm)'),
  number('activeAreaMm.height', 'Active height (mm)'),
  select('normallyWhite', 'Normally white or black', [
    [undefined, 'Not stated'],
    [true, 'Normally white'],
    [false, 'Normally black']
  ]),
  select('link.type', 'Link', [
    ['lvds', 'LVDS'],
    ['edp', 'eDP'],
    ['other', 'Other']
  ]),
  number('link.channels', 'Channels or lanes'),
  select('link.mapping', 'LVDS mapping', [
    [undefined, 'Not stated'],
    ['vesa', 'VESA'],
    ['jeida', 'JEIDA']
  ]),
  select('backlight', 'Backlight', Object.entries(BACKLIGHT_NAMES)),
  number('warmUpMinutes', 'Warm-up (min)'),
  number('crosstalkLevel', 'Crosstalk grey level', { hint: 'Empty for mid grey' }),
  prose('conditions', 'Conditions for every optical limit', OPTIONAL)
]
</script>

<template>
  <FieldGrid :target="draft" :at="[]" :fields="FIELDS" />
</template>
