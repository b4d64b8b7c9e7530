<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { api } from '@renderer/api'
import FormField from '@renderer/components/FormField.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { trialOf } from '@shared/bringup/proof'
import type { Timing } from '@shared/timing'
import { timingProblems } from '@shared/timing-rules'
import { cornersOf } from '@shared/timing-rules/corners'
import type { Corner } from '@shared/timing-rules/corners'
import { modeProblems } from '@shared/timing-rules/ranges'
import { useBringup } from '../bringup'
import CornerTable from './CornerTable.vue'
import PictureQuestion from './PictureQuestion.vue'
import TimingFields from './TimingFields.vue'
import TimingRanges from './TimingRanges.vue'

const bringup = useBringup()
const { spec } = bringup

const modeId = ref(
  (
    spec.timings.find(({ id }) => modeProblems(spec, id, bringup.timing).length === 0) ??
    spec.timings[0]
  )?.id ?? ''
)
const complete = ref(true)
const warning = ref(false)
/** The timing on the wire that waits for a yes or a no, and the corners still to come. */
const trial = shallowRef<{ title: string; corner: boolean; rest: Corner[]; back?: Timing }>()

const corners = computed(() => cornersOf(spec, modeId.value))
const problems = computed(() => timingProblems(spec, bringup.timing))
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

async function apply(): Promise<void> {
  warning.value = false
  const back = bringup.live?.timing
  if (await put(bringup.timing))
    trial.value = { title: 'The mode in the editor', corner: false, rest: [], back }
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
  else await finish(holds ? undefined : back)
}
</script>

<template>
  <div class="columns">
    <form class="card stack" @submit.prevent="problems.length > 0 ? (warning = true) : apply()">
      <div class="row bottom">
        <FormField v-if="spec.timings.length > 0" class="grow" label="The datasheet's mode">
          <select v-model="modeId" @change="loadMode">
            <option v-for="{ id, title } in spec.timings" :key="id" :value="id">{{ title }}</option>
          </select>
        </FormField>
        <button type="button" @click="loadMode">Reset to it</button>
      </div>
      <TimingFields v-model="bringup.timing" @complete="complete = $event" />
      <p v-if="spec.link.perChannel.length > 0" class="muted">
        Type the whole line and the whole clock. The datasheet's figures are for one of
        {{ spec.link.channels }} channels.
      </p>
      <div class="row">
        <button class="primary" :disabled="Boolean(obstacle) || !complete">
          Apply to the panel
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
  <section v-if="corners.length > 0" class="card stack tight">
    <div class="row">
      <h2 class="grow">Corners of the datasheet's ranges</h2>
      <button :disabled="Boolean(obstacle)" @click="sweep(corners, bringup.live?.timing)">
        Sweep the corners
      </button>
    </div>
    <CornerTable :corners="corners" />
  </section>
  <ModalDialog
    v-if="warning"
    title="Outside the datasheet"
    action="Apply anyway"
    danger
    @submit="apply"
    @close="warning = false"
  >
    <p v-for="problem in problems" :key="problem">{{ problem }}</p>
    <p>
      A panel that loses sync can be left with a steady voltage on its cells. Keep the trial short.
    </p>
  </ModalDialog>
  <PictureQuestion
    v-if="trial"
    :title="trial.title"
    :left="trial.rest.length"
    @answer="answer"
    @close="finish(trial.back)"
  />
</template>
