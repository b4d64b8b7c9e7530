<script setup lang="ts">
import { Power } from '@lucide/vue'
import { computed, ref } from 'vue'
import { api } from '@renderer/api'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import PowerCautions from '@renderer/components/PowerCautions.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { formatNumber, NONE } from '@shared/format'
import { faultsOf } from '@shared/link/diagnosis/of-panel'
import { refreshHz } from '@shared/timing/timing'
import { useBringup } from './bringup'
import type { StepId } from './steps'
import SymptomList from './SymptomList.vue'
import OutsideRangesDialog from './timing/OutsideRangesDialog.vue'
import VirtualGlass from './VirtualGlass.vue'

const emit = defineEmits<{ go: [step: StepId] }>()
const bringup = useBringup()

const PICTURES = { bars: 'Colour bars', white: 'White', black: 'Black', ruler: 'Ruler' }
const fault = ref('')
const warning = ref(false)
const unticked = computed(() => bringup.wiring.checklist.length - bringup.checked.length)

function measured(rail: string): string {
  if (!bringup.live) return NONE
  const reading = bringup.live.supplied.find(({ id }) => id === rail)
  if (!reading) return 'Not on the supply: switch it by hand'
  return `${reading.volts.toFixed(2)} V, ${formatNumber(reading.amps * 1000, 3)} mA (channel ${reading.channel})`
}

function powerOn(): void {
  warning.value = false
  void bringup.act(() =>
    api.bringup.powerOn({
      panel: bringup.spec.model,
      bench: bringup.bench,
      checked: bringup.checked,
      timing: bringup.timing,
      faults: fault.value ? [fault.value] : []
    })
  )
}

/** The panel starts in the Timing step's mode, which may have been left outside the ranges. */
function askOrPowerOn(): void {
  if (bringup.timingProblems.length > 0) warning.value = true
  else powerOn()
}
</script>

<template>
  <NoticeBox v-if="unticked > 0 && !bringup.live" tone="warning">
    The panel stays off until the wiring checklist is done: {{ unticked }} to go.
    <template #actions><button @click="emit('go', 'wiring')">Back to wiring</button></template>
  </NoticeBox>
  <section class="card stack">
    <h2>First power</h2>
    <p class="muted">
      The supply's current limits are set first. Then come the logic rails, the video at
      {{ bringup.timing.pixelClockKHz / 1000 }} MHz and
      {{ refreshHz(bringup.timing).toFixed(1) }} Hz, and the backlight, with the datasheet's waits
      between them. Switch a rail that is not on the bench's supply by hand, in that order. Leaving
      this screen powers the panel down.
    </p>
    <table v-if="bringup.wiring.rails.length > 0">
      <thead>
        <tr>
          <th>Rail</th>
          <th>Supply setting</th>
          <th>Datasheet</th>
          <th>At power-up</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="rail in bringup.wiring.rails" :key="rail.id">
          <td>{{ rail.title }}</td>
          <td>{{ rail.setting }}</td>
          <td>{{ rail.draw }}</td>
          <td>{{ measured(rail.id) }}</td>
        </tr>
      </tbody>
    </table>
    <PowerCautions v-if="!bringup.live" :panel="bringup.spec.model" :bench="bringup.bench" />
    <div v-if="!bringup.live" class="row bottom">
      <FormField v-if="bringup.proof.simulated" label="Fault to practise on">
        <select v-model="fault">
          <option value="">None</option>
          <option v-for="{ id, description } in faultsOf(bringup.spec)" :key="id" :value="id">
            {{ description }}
          </option>
        </select>
      </FormField>
      <button class="primary" :disabled="unticked > 0 || bringup.task.busy" @click="askOrPowerOn">
        <Power /> Power up
      </button>
      <ProgressBar v-if="bringup.task.busy" class="grow" label="Powering up in order" />
    </div>
    <template v-else>
      <NoticeBox tone="success">Powered, with video from {{ bringup.live.output }}.</NoticeBox>
      <div v-if="bringup.live.anyPicture" class="row" role="group" aria-label="Pattern">
        <button
          v-for="(title, picture) in PICTURES"
          :key="picture"
          :aria-pressed="bringup.live.picture === picture"
          @click="bringup.act(() => api.bringup.show({ picture }))"
        >
          {{ title }}
        </button>
        <span class="muted">
          Bars can look right over a faulty link: the Link step settles that.
        </span>
      </div>
      <VirtualGlass class="small" />
      <SymptomList summary="No picture, or a wrong one?" />
    </template>
  </section>
  <OutsideRangesDialog
    v-if="warning"
    :problems="bringup.timingProblems"
    action="Power up anyway"
    @submit="powerOn"
    @close="warning = false"
  />
</template>

<style scoped>
.small {
  --drawing-height: 180px;
}
</style>
