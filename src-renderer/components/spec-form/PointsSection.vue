<script setup lang="ts">
import { computed, ref } from 'vue'
import { STANDARD_LAYOUTS } from '@shared/spec/catalog'
import { layoutFor } from '@shared/spec/edit'
import { layoutPoints } from '@shared/spec/positions'
import type { Position } from '@shared/spec/positions'
import { layoutSchema } from '@shared/spec/schema'
import type { Coordinate, Spec } from '@shared/spec/schema'
import PanelDrawing from '../PanelDrawing.vue'
import AddByName from './AddByName.vue'
import { OPTIONAL, number, prose, useMessages } from './field'
import type { Field } from './field'
import FieldGrid from './FieldGrid.vue'
import FieldTable from './FieldTable.vue'
import RemarkList from './RemarkList.vue'

const draft = defineModel<Spec>({ required: true })
const messages = useMessages()

const COORDINATES: Field[] = [
  { path: '0', label: 'Across', type: 'coordinate' },
  { path: '1', label: 'Down', type: 'coordinate' }
]
const GRID = [number('columns', 'Columns'), number('rows', 'Rows')]
const ASSUMPTION = prose('assumption', 'Assumption, which reports list', OPTIONAL)

const chosen = ref('')
const names = computed(() => Object.keys(draft.value.layouts))
const name = computed(
  () => (names.value.includes(chosen.value) ? chosen.value : names.value[0]) ?? ''
)
const layout = computed(() => draft.value.layouts[name.value])
const points = computed(() =>
  layoutSchema.safeParse(layout.value).success ? layoutPoints(draft.value, name.value) : []
)

const rounded = ({ x, y }: Position): [Coordinate, Coordinate] => [+x.toFixed(4), +y.toFixed(4)]

function add(added: string): void {
  draft.value.layouts[added] = layoutFor(added)
  chosen.value = added
}

function switchForm(): void {
  const { assumption } = layout.value ?? {}
  const isList = layout.value && 'points' in layout.value
  const form = isList ? { columns: 3, rows: 3 } : { points: points.value.map(rounded) }
  draft.value.layouts[name.value] = { ...form, assumption }
}

function pick(position: Position): void {
  if (layout.value && 'points' in layout.value) layout.value.points.push(rounded(position))
}

const remove = () => Reflect.deleteProperty(draft.value.layouts, name.value)
</script>

<template>
  <div class="stack" data-field="layouts">
    <RemarkList id="layouts" />
    <div class="row">
      <button
        v-for="each in names"
        :key="each"
        type="button"
        :aria-pressed="each === name"
        @click="chosen = each"
      >
        Layout {{ each }}
      </button>
      <AddByName
        noun="layout"
        :taken="names"
        :suggestions="Object.keys(STANDARD_LAYOUTS)"
        @add="add"
      />
    </div>
    <div v-if="layout" :key="name" class="sides">
      <div class="stack drawing">
        <PanelDrawing
          :raster="draft"
          :points="points"
          :label="`The points of layout ${name}`"
          @pick="pick"
        />
        <small v-if="'points' in layout" class="muted">
          Give a fraction (0.25 or 1/6), or a distance in from the left or top (10mm) or from the
          right or bottom (-10mm). A click on the drawing adds a point.
        </small>
        <FieldGrid :target="layout" :at="['layouts', name]" :fields="[ASSUMPTION]" />
        <div class="row">
          <button type="button" class="small" @click="switchForm">
            {{ 'points' in layout ? 'Replace with a grid' : 'Turn into a list of points' }}
          </button>
          <button type="button" class="small danger" @click="remove">Remove layout</button>
        </div>
        <small class="fail">{{ messages.problemAt(['layouts', name]) }}</small>
      </div>
      <FieldTable
        v-if="'points' in layout"
        v-model="layout.points"
        noun="point"
        numbered
        :at="['layouts', name, 'points']"
        :fields="COORDINATES"
        :new-row="() => rounded({ x: 0.5, y: 0.5 })"
      />
      <FieldGrid v-else :target="layout" :at="['layouts', name]" :fields="GRID" />
    </div>
  </div>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  align-items: start;
  gap: var(--gap-l);
}
.drawing {
  position: sticky;
  top: 0;
}
</style>
