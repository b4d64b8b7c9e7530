<script setup lang="ts">
import { MOVING_BOX } from '@shared/patterns/program'
import NumberField from '@renderer/components/NumberField.vue'
import type { BoxDraft } from './selection'

const box = defineModel<BoxDraft>({ required: true })
</script>

<template>
  <p>A box that goes to and fro at 60 updates a second, for smear, tearing and judder.</p>
  <div class="fields">
    <NumberField
      v-model="box.sizePixels"
      label="Size"
      unit="pixels"
      :min="1"
      :max="MOVING_BOX.sizePixels.most"
      integer
    />
    <NumberField
      v-model="box.pixelsPerFrame"
      label="Step"
      unit="pixels"
      :min="1"
      :max="MOVING_BOX.pixelsPerFrame.most"
      integer
    />
  </div>
  <label><input v-model="box.dark" type="checkbox" /> Black on white</label>
</template>
