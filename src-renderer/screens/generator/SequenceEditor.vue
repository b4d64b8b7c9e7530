<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { PATTERNS } from '@shared/patterns/patterns'
import { STEP_SECONDS } from '@shared/patterns/program'
import IconButton from '@renderer/components/IconButton.vue'
import NumberInput from '@renderer/components/NumberInput.vue'

const steps = defineModel<{ pattern: string; seconds?: number }[]>({ required: true })
const repeat = defineModel<boolean>('repeat', { required: true })
</script>

<template>
  <ol class="stack tight">
    <li v-for="(step, index) in steps" :key="index" class="row">
      <input
        v-model.lazy.trim="step.pattern"
        class="grow"
        list="pattern-names"
        :aria-label="`Pattern of step ${index + 1}`"
      />
      for
      <NumberInput
        v-model="step.seconds"
        class="seconds"
        :min="STEP_SECONDS.least"
        :max="STEP_SECONDS.most"
        :aria-label="`Seconds of step ${index + 1}`"
      />
      s
      <IconButton
        :icon="X"
        :disabled="steps.length === 1"
        :label="`Remove step ${index + 1}`"
        @click="steps.splice(index, 1)"
      />
    </li>
  </ol>
  <datalist id="pattern-names">
    <option v-for="{ name } in PATTERNS" :key="name" :value="name" />
  </datalist>
  <div class="row">
    <button class="small" @click="steps.push({ pattern: 'black', seconds: steps.at(-1)?.seconds })">
      <Plus /> Add step
    </button>
    <label><input v-model="repeat" type="checkbox" /> Repeat</label>
  </div>
  <small class="muted">
    Type a name, such as gray:32. The Patterns tab shows each pattern's name under its preview.
  </small>
</template>

<style scoped>
ol {
  padding: 0;
}
.seconds {
  width: 80px;
}
</style>
