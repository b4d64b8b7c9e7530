<script setup lang="ts">
import { delay } from 'es-toolkit'
import { computed, onUnmounted, ref, shallowRef } from 'vue'
import { api } from '@renderer/api'
import FigureView from '@renderer/components/FigureView.vue'
import FormField from '@renderer/components/FormField.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import type { FlickerView } from '@shared/bringup/views'
import { midLevel } from '@shared/patterns/kind'
import { FLASHING_LIMIT_SECONDS, FLASHING_WARNING } from '@shared/patterns/program'
import { INVERSION_SCHEMES } from '@shared/patterns/tiles'
import { useBringup } from './bringup'

const PAUSE_MS = 300

const bringup = useBringup()

const scheme = ref(INVERSION_SCHEMES[0] ?? '')
const running = ref(false)
/** Set by Stop or by leaving. The work still runs until its reading is in and the grey is up. */
let stopped = false
const stop = () => (stopped = true)
const mayGoOn = () => !stopped && Boolean(bringup.live)
const reading = shallowRef<FlickerView>()
const lowestDb = ref(Infinity)

const obstacle = computed(() => {
  if (!bringup.live) return 'Power the panel up to trim VCOM.'
  return bringup.live.anyPicture ? '' : 'This output cannot draw the inversion patterns.'
})

async function look(zero: boolean): Promise<void> {
  const pattern = `inversion:${scheme.value}`
  if (bringup.live?.hasScope) reading.value = await api.bringup.readFlicker({ pattern, zero })
  else await api.bringup.show({ picture: pattern })
}

/** However the work ends, a plain grey replaces the flickering pattern. */
async function whileFlickering(work: () => Promise<void>): Promise<void> {
  running.value = true
  stopped = false
  await bringup.act(() =>
    work().finally(
      () => bringup.live && api.bringup.show({ picture: `gray:${midLevel(bringup.spec)}` })
    )
  )
  running.value = false
}

async function findScheme(): Promise<void> {
  let worst = { name: scheme.value, jeitaDb: -Infinity }
  for (const [index, name] of INVERSION_SCHEMES.entries()) {
    if (!mayGoOn()) return
    scheme.value = name
    await look(index === 0)
    const jeitaDb = reading.value?.jeitaDb ?? -Infinity
    if (jeitaDb > worst.jeitaDb) worst = { name, jeitaDb }
  }
  scheme.value = worst.name
  await look(false)
}

/** At the time limit the workbench refuses the pattern, and says why. */
async function trim(): Promise<void> {
  lowestDb.value = Infinity
  for (let first = true; mayGoOn(); first = false) {
    await look(first)
    lowestDb.value = Math.min(lowestDb.value, reading.value?.jeitaDb ?? Infinity)
    await delay(PAUSE_MS)
  }
}

onUnmounted(stop)
</script>

<template>
  <div class="columns">
    <section class="card stack">
      <h2>Trim VCOM</h2>
      <p class="muted">
        Skip this if the maker has set VCOM, as on most modules. Otherwise put the photodiode on the
        centre, find the inversion pattern that flickers most, and turn VCOM until the flicker is
        least. With no scope on the bench, judge it by eye.
      </p>
      <NoticeBox tone="warning">
        {{ FLASHING_WARNING }} It stops after {{ FLASHING_LIMIT_SECONDS.usual }} seconds.
      </NoticeBox>
      <div class="row bottom">
        <FormField label="Inversion">
          <select v-model="scheme" @change="lowestDb = Infinity">
            <option v-for="name in INVERSION_SCHEMES" :key="name">{{ name }}</option>
          </select>
        </FormField>
        <button
          :disabled="Boolean(obstacle) || !bringup.live?.hasScope || running"
          @click="whileFlickering(findScheme)"
        >
          Find the pattern
        </button>
        <button
          class="primary"
          :disabled="Boolean(obstacle)"
          @click="running ? stop() : whileFlickering(trim)"
        >
          {{ running ? 'Stop' : 'Start trimming' }}
        </button>
      </div>
      <p v-if="obstacle" class="muted">{{ obstacle }}</p>
    </section>
    <section v-if="reading" class="card stack">
      <div class="row">
        <span class="big">{{ reading.jeitaDb.toFixed(1) }} dB</span>
        <span class="muted grow">
          JEITA; {{ reading.contrastPercent.toFixed(2) }} % by the contrast method
        </span>
        <span v-if="lowestDb < Infinity">Lowest so far: {{ lowestDb.toFixed(1) }} dB</span>
      </div>
      <FigureView :figure="reading.figure" />
    </section>
  </div>
</template>
