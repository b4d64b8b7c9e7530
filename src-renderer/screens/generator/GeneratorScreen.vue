<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { Download, ImageUp, Play, Square } from '@lucide/vue'
import type { FilePayload } from '@shared/api/file-payload'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { FLASHING_LIMIT_SECONDS, FLASHING_WARNING } from '@shared/patterns/program'
import type { Position } from '@shared/spec/positions'
import { api } from '@renderer/api'
import BenchPicker from '@renderer/components/BenchPicker.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import NumberField from '@renderer/components/NumberField.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import PanelDrawing from '@renderer/components/PanelDrawing.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useDroppedFiles } from '@renderer/composables/dropped-files'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { useQuery, useTask } from '@renderer/composables/task'
import { pickFile, saveFile } from '@renderer/files'
import { useLiveGenerator } from './live'
import MovingBoxFields from './MovingBoxFields.vue'
import OutputStatus from './OutputStatus.vue'
import PatternChooser from './PatternChooser.vue'
import { SOURCES, useSelection } from './selection'
import SequenceEditor from './SequenceEditor.vue'

const [model, bench] = [ref(''), ref('')]
const panel = useQuery(
  () => (model.value ? api.specs.get({ model: model.value }) : undefined),
  [model]
)
const spec = computed(() => panel.data)
const { source, pattern, box, steps, repeat, file, chosen } = useSelection(spec)
const live = useLiveGenerator()
const task = useTask()

const isOn = computed(() => live.status !== undefined && live.status.state !== 'off')
const limitSeconds = ref<number | undefined>(FLASHING_LIMIT_SECONDS.usual)
const stillName = computed(() =>
  chosen.value.program?.kind === 'still' ? chosen.value.program.pattern : ''
)
/** The warning is accepted for as long as the time limit that came with it runs. */
const secondsLeft = computed(() => live.status?.secondsLeft || undefined)

function show(flashingSeconds = secondsLeft.value): void {
  const { program, flashing } = chosen.value
  if (!program || (flashing && flashingSeconds === undefined)) return
  void live.show({ model: model.value, bench: bench.value, program, flashingSeconds })
}

// Only a choice made here follows through to the panel; opening the screen leaves it as it is.
watch([chosen, spec], ([, now], [, before]) => {
  if ((isOn.value || live.task.busy) && now === before) show()
})
watch(
  () => live.status?.driving,
  (driving) => {
    if (driving) [model.value, bench.value] = [driving.model, driving.bench]
  }
)

function moveWindow({ x, y }: Position): void {
  const { kind, values } = pattern.value
  if (source.value !== 'still' || kind.name !== 'window') return
  const center = [x, y].map((share) => Math.round(share * 100))
  pattern.value = { kind, values: [...values.slice(0, 1), ...center, ...values.slice(3)] }
}

function chooseImage(image: FilePayload | undefined): void {
  if (!image) return
  file.value = image
  source.value = 'image'
}
useDroppedFiles('image', ([image]) => chooseImage(image))

const savePng = () =>
  task.run(async () =>
    saveFile(await api.generator.png({ model: model.value, pattern: stillName.value }))
  )

useShortcuts([
  { keys: 'Space', label: 'Show on the panel', run: () => show() },
  { keys: 'Escape', label: 'Stop the video', run: () => live.stop() }
])
</script>

<template>
  <PageLayout title="Patterns" subtitle="Exact codes at the panel's native size">
    <template #badges>
      <SimulatedBadge v-if="live.status?.output?.simulated ?? bench === VIRTUAL_BENCH" />
    </template>
    <div class="row bottom">
      <fieldset class="row bottom" :disabled="isOn" aria-label="Panel and bench">
        <PanelPicker v-model="model" />
        <BenchPicker v-model="bench" />
      </fieldset>
      <button
        :class="{ primary: !isOn }"
        :disabled="!chosen.program || chosen.flashing"
        @click="show()"
      >
        <Play /> Show <kbd>Space</kbd>
      </button>
      <button :class="{ primary: isOn }" :disabled="!isOn" @click="live.stop">
        <Square /> Stop <kbd>Esc</kbd>
      </button>
    </div>
    <ErrorNotice :error="panel.error || live.task.error || task.error || chosen.problem" />
    <div v-if="spec" class="columns">
      <section class="card stack" aria-label="What to show">
        <TabBar v-model="source" :tabs="SOURCES" label="Kind of picture" />
        <PatternChooser v-if="source === 'still'" v-model="pattern" :raster="spec" />
        <MovingBoxFields v-else-if="source === 'moving-box'" v-model="box" />
        <SequenceEditor v-else-if="source === 'sequence'" v-model="steps" v-model:repeat="repeat" />
        <template v-else>
          <p>
            A PNG of up to {{ spec.width }} × {{ spec.height }} goes out code for code. A smaller
            one is centred on black; none is scaled.
          </p>
          <div class="row">
            <button @click="task.run(async () => chooseImage(await pickFile('.png')))">
              <ImageUp /> Choose a PNG
            </button>
            <span class="muted">{{ file?.name ?? 'or drop one on the window' }}</span>
          </div>
        </template>
      </section>
      <section class="card stack" aria-label="The panel">
        <div class="drawing">
          <PanelDrawing
            :raster="spec"
            :frame="chosen.frame"
            label="The chosen picture"
            subdued
            @pick="moveWindow"
          />
          <img
            v-if="source === 'image' && file"
            :src="`data:image/png;base64,${file.base64}`"
            :alt="file.name"
          />
        </div>
        <small class="muted">The preview is dimmed, to keep the room dark.</small>
        <div v-if="stillName" class="row">
          <code class="grow">{{ stillName }}</code>
          <button class="small" @click="savePng"><Download /> Save as PNG</button>
        </div>
        <form
          v-if="chosen.flashing && !secondsLeft"
          class="stack"
          @submit.prevent="show(limitSeconds)"
        >
          <NoticeBox tone="warning">{{ FLASHING_WARNING }}</NoticeBox>
          <div class="row bottom">
            <NumberField
              v-model="limitSeconds"
              label="Time limit"
              unit="s"
              :min="1"
              :max="FLASHING_LIMIT_SECONDS.most"
              required
            />
            <button>Show anyway</button>
          </div>
        </form>
        <OutputStatus v-if="live.status" :status="live.status" />
      </section>
    </div>
  </PageLayout>
</template>

<style scoped>
.drawing {
  --drawing-height: 300px;
  position: relative;
}
img {
  position: absolute;
  inset: 6px;
  width: calc(100% - 12px);
  height: calc(100% - 12px);
  object-fit: scale-down;
  opacity: 0.5;
}
</style>
