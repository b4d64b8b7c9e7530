<script setup lang="ts">
import { computed, reactive } from 'vue'
import { api } from '@renderer/api'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import NumberField from '@renderer/components/NumberField.vue'
import { messageOf } from '@shared/errors'
import { SHIFTED } from '@shared/link/diagnosis/faults'
import {
  porchCorrection,
  shiftFromRuler,
  shiftInWords,
  windowCorrection
} from '@shared/link/diagnosis/shift'
import { faultModelOf } from '@shared/link/diagnosis/of-panel'
import { timingProblems } from '@shared/timing/ranges'
import type { Timing } from '@shared/timing/timing'
import { useBringup } from '../bringup'

const emit = defineEmits<{ done: [] }>()
const bringup = useBringup()
const placedBy = faultModelOf(bringup.spec).placedBy(bringup.spec)

const PARTS = {
  hFront: 'H front porch',
  hSync: 'H sync',
  hBack: 'H back porch',
  vFront: 'V front porch',
  vSync: 'V sync',
  vBack: 'V back porch'
} as const
const UNSHIFTED = { left: 0, leftGap: 0, top: 0, topGap: 0 }
const read = reactive<Partial<typeof UNSHIFTED>>({ ...UNSHIFTED })

interface Correction {
  problem?: string
  text?: string
  timing?: Timing
  outside?: string[]
}

function correctionFor({
  left = NaN,
  leftGap = NaN,
  top = NaN,
  topGap = NaN
}: typeof read): Correction {
  if (Number.isNaN(left + leftGap + top + topGap)) return {}
  const shift = { x: shiftFromRuler(left, leftGap), y: shiftFromRuler(top, topGap) }
  if (!shift.x && !shift.y) return {}
  if (placedBy === 'window') return { text: `${shiftInWords(shift)} ${windowCorrection(shift)}` }
  // The reading is of the mode on the wire, which the editor may have moved on from.
  const before = bringup.live?.timing ?? bringup.timing
  const timing = porchCorrection(before, shift)
  const changes = (Object.keys(PARTS) as (keyof typeof PARTS)[])
    .filter((part) => timing[part] !== before[part])
    .map((part) => `${PARTS[part]}: from ${before[part]} to ${timing[part]}.`)
  const text = [shiftInWords(shift), ...changes].join(' ')
  return { text, timing, outside: timingProblems(bringup.spec, timing) }
}

const correction = computed((): Correction => {
  try {
    return correctionFor(read)
  } catch (error) {
    return { problem: messageOf(error) }
  }
})

/** A mode outside the ranges goes on the wire only from the Timing step, which warns first. */
const applicable = computed(() => bringup.live?.customTiming && !correction.value.outside?.length)

async function correct(): Promise<void> {
  const { timing } = correction.value
  if (bringup.task.busy) return
  const done = await bringup.act(async () => {
    if (timing && applicable.value) await api.bringup.applyTiming({ timing })
    if (!timing && bringup.live?.virtualFaults)
      await api.bringup.mendVirtualLink({ fault: SHIFTED })
    if (bringup.live) await api.bringup.show({ picture: 'position' })
  })
  if (!done) return
  bringup.timing = timing ?? bringup.timing
  Object.assign(read, UNSHIFTED)
}
</script>

<template>
  <section class="card stack">
    <h2>Read the shift off the rulers</h2>
    <p class="muted">
      Ticks stand every 10 pixels from 0, and are numbered every 100. At the left edge and at the
      top, find the first tick that shows: count back to it from a number. Then count the pixels
      between the edge and that tick, with a loupe. A picture in its place reads 0 four times.
    </p>
    <div class="fields">
      <NumberField v-model="read.left" label="First tick at the left" integer required />
      <NumberField v-model="read.leftGap" label="Gap left of it" unit="pixels" integer required />
      <NumberField v-model="read.top" label="First tick at the top" integer required />
      <NumberField v-model="read.topGap" label="Gap above it" unit="lines" integer required />
    </div>
    <NoticeBox v-if="correction.problem" tone="warning">{{ correction.problem }}</NoticeBox>
    <NoticeBox v-else-if="correction.text" tone="info">
      {{ correction.text }}
      <template v-if="placedBy === 'enable'">
        This panel places the picture by data enable, so porches move it only if something before
        the panel counts from the syncs.
      </template>
    </NoticeBox>
    <NoticeBox v-if="correction.outside?.length" tone="warning">
      That mode is outside the datasheet: {{ correction.outside.join(' ') }}
    </NoticeBox>
    <div class="row">
      <button v-if="correction.text" class="primary" @click="correct">
        <template v-if="correction.timing">{{
          applicable ? 'Apply these porches' : 'Put them in the Timing step'
        }}</template>
        <template v-else>{{
          bringup.live?.virtualFaults ? 'Change it on the virtual bench' : 'I have changed it'
        }}</template>
      </button>
      <button @click="emit('done')">Back to the pictures</button>
    </div>
  </section>
</template>
