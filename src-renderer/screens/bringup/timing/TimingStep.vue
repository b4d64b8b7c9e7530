<script setup lang="ts">
import { ClipboardPaste } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { api } from '@renderer/api'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { trialOf } from '@shared/bringup/proof'
import type { Timing } from '@shared/timing/timing'
import { cornersOf, sweepGapOf } from '@shared/timing/corners'
import type { Corner } from '@shared/timing/corners'
import { GUESS, isGuess } from '@shared/timing/generic'
import { nearestMode } from '@shared/timing/ranges'
import { useBringup } from '../bringup'
import CornerTable from './CornerTable.vue'
import NearestMode from './NearestMode.vue'
import OutsideRangesDialog from './OutsideRangesDialog.vue'
import PictureQuestion from './PictureQuestion.vue'
import TimingFields from './TimingFields.vue'
import TimingImportDialog from './TimingImportDialog.vue'
import TimingRanges from './TimingRanges.vue'

const bringup = useBringup()
const { spec } = bringup

const modeId = ref(nearestMode(spec, bringup.timing)?.id ?? '')
const complete = ref(true)
const warning = ref(false)
const importing = ref(false)
/** The timing on the wire that waits for a yes or a no, and the corners still to come. */
const trial = shallowRef<{ title: string; corner: boolean; rest: Corner[]; back?: Timing }>()

const corners = computed(() => cornersOf(spec, modeId.value))
const gap = computed(() => sweepGapOf(spec, modeId.value))
const seen = computed(() => trialOf(bringup.proof, bringup.timing))
const obstacle = computed(() => {
  if (!bringup.live) return 'Power the panel up to try a mode.'
  return bringup.live.customTiming ? '' : `${bringup.live.output} cannot set a clock and porches.`
})

const put = (timing: Timing) => bringup.act(() => api.bringup.applyTiming({ timing }))

function loadMode(): void {
  bringup.timing = {
    ...(spec.timings.find(({ id }) => id === modeId.value)?.timing ?? bringup.timing)
  }
}

/** The editor holds a clock in whole kHz. */
function take(timing: Timing): void {
  importing.value = false
  bringup.timing = { ...timing, pixelClockKHz: Math.round(timing.pixelClockKHz) }
  modeId.value = nearestMode(spec, bringup.timing)?.id ?? ''
}

async function apply(): Promise<void> {
  warning.value = false
  const back = bringup.live?.timing
  if (await put(bringup.timing))
    trial.value = { title: 'The mode in the editor', corner: false, rest: [], back }
}

function submit(): void {
  if (bringup.task.busy) return
  if (bringup.timingProblems.length > 0) warning.value = true
  else void apply()
}

/** A corner that the output cannot carry is passed over, and stays untried. */
async function sweep(queue: Corner[], back?: Timing): Promise<void> {
  const maxClockKHz = bringup.live?.maxClockKHz ?? Infinity
  const [next, ...rest] = queue.filter(({ timing }) => timing.pixelClockKHz <= maxClockKHz)
  if (next && (await put(next.timing)))
    trial.value = { title: next.title, corner: true, rest, back }
  else await finish(back)
}

/** Goes back to the earlier mode, keeping the reason why the trial ended. */
async function finish(back?: Timing): Promise<void> {
  const { error } = bringup.task
  trial.value = undefined
  if (back && bringup.live) await put(back)
  bringup.task.error ||= error
}

async function answer(holds: boolean): Promise<void> {
  if (!trial.value || bringup.task.busy) return
  const { corner, rest, back } = trial.value
  const recorded = await bringup.act(() => api.bringup.judgeTiming({ holds, corner }))
  if (recorded && corner) await sweep(rest, back)
  else await finish(recorded && holds ? undefined : back)
}

/** Not while the next corner is on its way, whose question would then be asked of another mode. */
function stop(): void {
  if (!bringup.task.busy) void finish(trial.value?.back)
}
</script>

<template>
  <div class="columns">
    <form class="card stack" @submit.prevent="submit">
      <div v-if="spec.timings.length > 0" class="row bottom">
        <FormField class="grow" label="The datasheet's mode">
          <select v-model="modeId" @change="loadMode">
            <option v-for="{ id, title } in spec.timings" :key="id" :value="id">{{ title }}</option>
          </select>
        </FormField>
        <button type="button" @click="loadMode">Reset to it</button>
      </div>
      <NoticeBox v-if="isGuess(spec, bringup.timing) && !seen?.holds" tone="warning">{{
        GUESS
      }}</NoticeBox>
      <TimingFields v-model="bringup.timing" @complete="complete = $event" />
      <p v-if="spec.link.perChannel.length > 0" class="muted">
        Type the whole line and the whole clock. The datasheet's figures are for one of
        {{ spec.link.channels }} channels.
      </p>
      <div class="row">
        <button class="primary" :disabled="Boolean(obstacle) || !complete">
          Apply to the panel
        </button>
        <button type="button" @click="importing = true">
          <ClipboardPaste /> Bring a timing in
        </button>
        <span v-if="obstacle" class="muted grow">{{ obstacle }}</span>
      </div>
      <NoticeBox v-if="seen" :tone="seen.holds ? 'success' : 'warning'">
        {{
          seen.holds
            ? 'This mode is proven: the picture held.'
            : 'The picture did not hold in this mode.'
        }}
      </NoticeBox>
    </form>
    <section class="card stack tight"><TimingRanges :mode-id="modeId" /></section>
  </div>
  <NearestMode :spec="spec" :timing="bringup.timing" @take="take" />
  <NoticeBox v-if="gap" tone="warning">{{ gap }}</NoticeBox>
  <section v-if="corners.length > 0" class="card stack tight">
    <div class="row">
      <h2 class="grow">Corners of the datasheet's ranges</h2>
      <button
        :disabled="Boolean(obstacle)"
        @click="bringup.task.busy || sweep(corners, bringup.live?.timing)"
      >
        Sweep the corners
      </button>
    </div>
    <CornerTable :corners="corners" />
  </section>
  <TimingImportDialog v-if="importing" :spec="spec" @take="take" @close="importing = false" />
  <OutsideRangesDialog
    v-if="warning"
    :problems="bringup.timingProblems"
    action="Apply anyway"
    @submit="apply"
    @close="warning = false"
  />
  <PictureQuestion
    v-if="trial"
    :title="trial.title"
    :left="trial.rest.length"
    @answer="answer"
    @close="stop"
  />
</template>
