<script setup lang="ts">
import { computed, ref } from 'vue'
import { CORRECTION_COLORS } from '@shared/benches/correction'
import type { DriverChoices } from '@shared/api/devices'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NumberInput from '@renderer/components/NumberInput.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import { useTask } from '@renderer/composables/task'
import { toSetup } from './draft'
import type { ColorsDraft, Draft } from './draft'
import { showPattern } from './show-pattern'

const SIDES = { measured: 'This meter', reference: 'Reference meter' } as const

const props = defineProps<{ choices: DriverChoices; savedName?: string }>()
const draft = defineModel<Draft>({ required: true })
const task = useTask()
const panel = ref('')
/** What the generator has to say about the picture, such as that it is set by hand. */
const shown = ref('')

const blank = (): ColorsDraft => ({ red: {}, green: {}, blue: {}, white: {} })
const correction = computed(() => draft.value.meter.correction)
const enabled = computed({
  get: () => Boolean(correction.value),
  set: (on) =>
    (draft.value.meter.correction = on ? { measured: blank(), reference: blank() } : undefined)
})

async function show(pattern: string): Promise<void> {
  if (!props.savedName)
    throw new Error(
      'Untick the correction and save the bench once. Its output can then show colours.'
    )
  shown.value = await showPattern(props.savedName, panel.value, pattern)
}

async function read(color: keyof ColorsDraft): Promise<void> {
  const setup = toSetup(draft.value, props.choices, 'meter')
  const { light } = await api.benches.test({ setup, role: 'meter', read: true })
  if (!light?.x || !light.y)
    throw new Error(`The meter sees no colour. Show ${color}, and aim at it.`)
  const rounded = (value: number) => Number(value.toPrecision(5))
  const luminanceCdM2 = color === 'white' ? rounded(light.luminanceCdM2) : undefined
  if (correction.value)
    correction.value.measured[color] = { x: rounded(light.x), y: rounded(light.y), luminanceCdM2 }
}
</script>

<template>
  <label>
    <input v-model="enabled" type="checkbox" /> Four-colour correction to a reference meter
  </label>
  <template v-if="correction">
    <small class="muted">
      Show each colour on a warm panel, and read the same spot with both meters. The correction
      holds for panels with that kind of backlight and filters.
    </small>
    <div class="row bottom">
      <PanelPicker v-model="panel" label="Panel to show the colours on" />
      <span class="muted" role="status">{{ shown }}</span>
    </div>
    <table aria-label="Four-colour correction">
      <thead>
        <tr>
          <td />
          <th v-for="title in SIDES" :key="title" colspan="3">{{ title }}</th>
          <td />
        </tr>
        <tr>
          <th>Colour</th>
          <template v-for="title in SIDES" :key="title">
            <th>x</th>
            <th>y</th>
            <th>cd/m²</th>
          </template>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="color in CORRECTION_COLORS" :key="color">
          <th scope="row">{{ color }}</th>
          <template v-for="(title, side) in SIDES" :key="side">
            <td v-for="axis in ['x', 'y'] as const" :key="axis">
              <NumberInput
                v-model="correction[side][color][axis]"
                :aria-label="`${title}: ${color} ${axis}`"
                required
                :min="0.001"
                :max="0.999"
              />
            </td>
            <td>
              <NumberInput
                v-if="color === 'white'"
                v-model="correction[side].white.luminanceCdM2"
                :aria-label="`${title}: white luminance`"
                required
                :min="0.001"
              />
            </td>
          </template>
          <td class="actions">
            <button
              type="button"
              class="small"
              :aria-label="`Show ${color} on the panel`"
              @click="task.run(() => show(color))"
            >
              Show
            </button>
            <button
              v-if="draft.meter.driver !== 'typed'"
              type="button"
              class="small"
              :aria-label="`Read ${color} with this meter`"
              @click="task.busy || task.run(() => read(color))"
            >
              Read
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <ProgressBar v-if="task.busy" label="Waiting for the bench" />
    <ErrorNotice :error="task.error" />
  </template>
</template>

<style scoped>
td input {
  width: 100%;
}
.actions {
  white-space: nowrap;
}
.actions > * + * {
  margin-left: var(--gap-s);
}
tbody th {
  text-transform: capitalize;
}
</style>
