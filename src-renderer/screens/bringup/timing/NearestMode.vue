<script setup lang="ts">
import { computed, ref } from 'vue'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { messageOf } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import { CLOCKS_HINT } from '@shared/timing/clocks'
import { summaryOf } from '@shared/timing/found'
import { reviewTiming } from '@shared/timing/review'
import type { Board } from '@shared/timing/review'
import type { Timing } from '@shared/timing/timing'

const props = defineProps<{ spec: Spec; timing: Timing }>()
const emit = defineEmits<{ take: [timing: Timing] }>()

const typed = ref('')
const kind = ref<keyof Board>('clocks')

const outcome = computed(() => {
  try {
    const board = typed.value.trim() ? { [kind.value]: typed.value } : {}
    const { nearest, findings } = reviewTiming(props.timing, props.spec, board)
    return { nearest, none: findings.find(({ code }) => code === 'clock-none')?.message }
  } catch (error) {
    return { error: messageOf(error) }
  }
})
</script>

<template>
  <section class="card stack tight">
    <h2>The nearest mode that the board can make</h2>
    <div class="row clocks">
      <FormField class="grow" label="The board's clocks" :hint="CLOCKS_HINT" :error="outcome.error">
        <input v-model="typed" placeholder="Any clock" spellcheck="false" />
      </FormField>
      <FormField v-if="spec.link.type === 'dsi'" label="They are">
        <select v-model="kind">
          <option value="clocks">pixel clocks</option>
          <option value="laneRates">bit rates of a lane</option>
        </select>
      </FormField>
    </div>
    <NoticeBox v-if="outcome.none" tone="warning">{{ outcome.none }}</NoticeBox>
    <NoticeBox v-else-if="outcome.nearest?.changes.length">
      {{ summaryOf(outcome.nearest.timing) }}. Change: {{ outcome.nearest.changes.join('; ') }}.
      <template #actions>
        <button @click="emit('take', outcome.nearest.timing)">Make these changes</button>
      </template>
    </NoticeBox>
    <NoticeBox v-else-if="outcome.nearest" tone="success">
      The board can make the mode in the editor.
    </NoticeBox>
  </section>
</template>

<style scoped>
.clocks {
  align-items: flex-start;
}
</style>
