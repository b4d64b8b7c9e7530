<script setup lang="ts">
import { Camera, Trash2 } from '@lucide/vue'
import { clamp } from 'es-toolkit'
import { computed, reactive, ref } from 'vue'
import { countOf } from '@shared/format'
import type { Raster } from '@shared/patterns/frame'
import type { Answer } from '@shared/runs/prompt'
import type { Mark } from '@shared/runs/reading'
import type { Position } from '@shared/spec/positions'
import { vFocus } from '@renderer/composables/focus'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { useTask } from '@renderer/composables/task'
import ErrorNotice from '../ErrorNotice.vue'
import NumberInput from '../NumberInput.vue'
import PanelDrawing from '../PanelDrawing.vue'
import { choosePhoto } from './photo'

/** A mark by its pixel, counted from 0, which can be typed where a click is too coarse. */
type Draft = Omit<Mark, 'position'> & { key: number; column?: number; row?: number }

const { raster, marked } = defineProps<{ raster: Raster; pattern?: string; marked: Position[] }>()
const emit = defineEmits<{ answer: [answer: Answer] }>()

const TYPES = [
  { type: 'bright', label: 'Bright dot', keys: 'B' },
  { type: 'dark', label: 'Dark dot', keys: 'D' },
  { type: 'blemish', label: 'Blemish', keys: 'M' }
] as const
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1]
}
const COARSE_STEP_PX = 24

const form = ref<HTMLFormElement>()
const drafts = ref<Draft[]>([])
const cursor = reactive({ column: 0, row: 0 })
const task = useTask()
let lastKey = 0

const positionOf = ({ column = 0, row = 0 }: Pick<Draft, 'column' | 'row'>): Position => ({
  x: (column + 0.5) / raster.width,
  y: (row + 0.5) / raster.height
})
const points = computed(() => [
  ...marked.map((position) => ({ ...position, label: '', done: true })),
  ...drafts.value.map((draft, index) => ({ ...positionOf(draft), label: `${index + 1}` }))
])

function moveTo(column: number, row: number): void {
  cursor.column = clamp(Math.floor(column), 0, raster.width - 1)
  cursor.row = clamp(Math.floor(row), 0, raster.height - 1)
}
function nudge({ key, shiftKey }: KeyboardEvent): void {
  const [across = 0, down = 0] = ARROWS[key] ?? []
  const stepPx = shiftKey ? 1 : COARSE_STEP_PX
  moveTo(cursor.column + across * stepPx, cursor.row + down * stepPx)
}
const add = (type: Mark['type']) => drafts.value.push({ key: ++lastKey, type, ...cursor })
const attach = (draft: Draft) =>
  task.run(async () => (draft.photo = (await choosePhoto()) ?? draft.photo))

function submit(): void {
  const marks = drafts.value.map(({ type, note, photo, ...pixel }) => ({
    type,
    position: positionOf(pixel),
    note: note || undefined,
    photo
  }))
  emit('answer', { kind: 'marks', marks })
}

moveTo(raster.width / 2, raster.height / 2)
useShortcuts([
  { keys: Object.keys(ARROWS), label: 'Move the cross hairs', run: nudge, repeat: true },
  ...TYPES.map(({ type, label, keys }) => ({ keys, label, run: () => add(type) })),
  { keys: ['Enter', 'Space'], label: 'Record the marks', run: () => form.value?.requestSubmit() }
])
</script>

<template>
  <form ref="form" class="stack" @submit.prevent="submit">
    <div v-focus class="map" tabindex="-1">
      <PanelDrawing
        :raster="raster"
        :pattern="pattern"
        :points="points"
        :aim="positionOf(cursor)"
        subdued
        label="Defect map"
        @pick="moveTo($event.x * raster.width, $event.y * raster.height)"
      />
    </div>
    <div class="row">
      <button v-for="{ type, label, keys } in TYPES" :key="type" type="button" @click="add(type)">
        {{ label }} <kbd>{{ keys }}</kbd>
      </button>
      <small class="muted grow">
        Click or use the arrows (Shift: one pixel), then add a mark at {{ cursor.column }},
        {{ cursor.row }}.
      </small>
      <button class="primary">
        {{ drafts.length ? `Record ${countOf(drafts.length, 'mark')}` : 'No defects' }}
        <kbd>Enter</kbd>
      </button>
    </div>
    <div v-for="(draft, index) in drafts" :key="draft.key" class="row mark">
      <span class="name"
        >{{ index + 1 }}. {{ TYPES.find(({ type }) => type === draft.type)?.label }}</span
      >
      <NumberInput
        v-model="draft.column"
        :aria-label="`Column of mark ${index + 1}`"
        :min="0"
        :max="raster.width - 1"
        size="5"
        integer
        required
      />
      <NumberInput
        v-model="draft.row"
        :aria-label="`Row of mark ${index + 1}`"
        :min="0"
        :max="raster.height - 1"
        size="5"
        integer
        required
      />
      <input
        v-model="draft.note"
        class="grow"
        :aria-label="`Note on mark ${index + 1}`"
        placeholder="Note"
        maxlength="500"
        @keydown.enter.prevent
      />
      <img v-if="draft.photo" :src="draft.photo" :alt="`Photo of mark ${index + 1}`" height="32" />
      <button type="button" @click="attach(draft)"><Camera /> Photo</button>
      <button
        type="button"
        class="quiet"
        :aria-label="`Remove mark ${index + 1}`"
        @click="drafts.splice(index, 1)"
      >
        <Trash2 />
      </button>
    </div>
    <ErrorNotice :error="task.error" />
  </form>
</template>

<style scoped>
.map {
  --drawing-height: 36vh;
  cursor: crosshair;
}
.name {
  width: 96px;
}
</style>
