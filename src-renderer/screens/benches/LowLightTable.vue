<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import IconButton from '@renderer/components/IconButton.vue'
import NumberInput from '@renderer/components/NumberInput.vue'
import type { BandDraft } from './draft'

const bands = defineModel<BandDraft[]>({ required: true })
</script>

<template>
  <table v-if="bands.length" aria-label="Accuracy in low light">
    <thead>
      <tr>
        <th>Under (cd/m²)</th>
        <th>Luminance accuracy (± %)</th>
        <th>x, y accuracy (±)</th>
        <td />
      </tr>
    </thead>
    <tbody>
      <tr v-for="(band, index) in bands" :key="index">
        <td>
          <NumberInput
            v-model="band.belowCdM2"
            :aria-label="`Band ${index + 1}: under`"
            required
            :min="0.000001"
          />
        </td>
        <td>
          <NumberInput
            v-model="band.accuracyPercent"
            :aria-label="`Band ${index + 1}: luminance accuracy`"
            placeholder="Unknown"
            :min="0.001"
            :max="100"
          />
        </td>
        <td>
          <NumberInput
            v-model="band.accuracyXy"
            :aria-label="`Band ${index + 1}: x, y accuracy`"
            placeholder="Unknown"
            :min="0.00001"
            :max="0.1"
          />
        </td>
        <td>
          <IconButton
            :icon="X"
            :label="`Remove band ${index + 1}`"
            @click="bands.splice(index, 1)"
          />
        </td>
      </tr>
    </tbody>
  </table>
  <div class="row">
    <button type="button" class="small" :disabled="bands.length >= 10" @click="bands.push({})">
      <Plus /> Add a low-light accuracy
    </button>
    <small class="muted">
      Most meters are worse near black, which sets the uncertainty of contrast.
    </small>
  </div>
</template>
