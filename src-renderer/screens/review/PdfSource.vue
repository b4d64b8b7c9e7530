<script setup lang="ts">
import { computed, nextTick, ref, watch } from 'vue'
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from '@lucide/vue'
import type { Place } from '@shared/spec/schema'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { useTask } from '@renderer/composables/task'
import type { ShownPdf } from './open-pdf'

const props = defineProps<{ pdf: ShownPdf; name: string; picturePages: number[]; place?: Place }>()

const ZOOMS = [1, 1.4, 2]

const { pages } = props.pdf
const page = ref(props.place?.page ?? 1)
const shownPage = ref(0)
const zoom = ref(0)
const canvas = ref<HTMLCanvasElement>()
const mark = ref<HTMLElement>()
const task = useTask()

const markStyle = computed(() => {
  if (!props.place?.box || props.place.page !== shownPage.value) return undefined
  const [left, top, right, bottom] = props.place.box
  const percent = (fraction: number) => `${fraction * 100}%`
  return {
    left: percent(left),
    top: percent(top),
    width: percent(right - left),
    height: percent(bottom - top)
  }
})

async function draw(number: number): Promise<void> {
  const drawing = await props.pdf.draw(number)
  // A slow page must not paint over one that was asked for later.
  if (number !== page.value || !canvas.value) return
  const size = { width: drawing.width, height: drawing.height }
  Object.assign(canvas.value, size).getContext('2d')?.drawImage(drawing, 0, 0)
  shownPage.value = number
}

function turnTo(number: number): void {
  if (Number.isInteger(number)) page.value = Math.min(Math.max(number, 1), pages)
}

watch(page, (number) => task.run(() => draw(number)), { immediate: true })
watch(
  () => props.place,
  (place) => place?.page && (page.value = place.page)
)
watch([markStyle, zoom], async () => {
  await nextTick()
  mark.value?.scrollIntoView({ block: 'center', inline: 'center' })
})
useShortcuts([
  { keys: '[', label: 'Previous page of the datasheet', run: () => turnTo(page.value - 1) },
  { keys: ']', label: 'Next page of the datasheet', run: () => turnTo(page.value + 1) }
])
</script>

<template>
  <div class="row tight">
    <button
      class="small"
      aria-label="Previous page"
      :disabled="page <= 1"
      @click="turnTo(page - 1)"
    >
      <ChevronLeft />
    </button>
    <input
      class="page-number num"
      aria-label="Page"
      inputmode="numeric"
      :value="page"
      @change="turnTo(Number(($event.target as HTMLInputElement).value))"
    />
    <span class="muted">of {{ pages }}</span>
    <button
      class="small"
      aria-label="Next page"
      :disabled="page >= pages"
      @click="turnTo(page + 1)"
    >
      <ChevronRight />
    </button>
    <span class="warn grow">{{
      picturePages.includes(page) ? 'This page is only a picture.' : ''
    }}</span>
    <button class="small" aria-label="Zoom out" :disabled="zoom === 0" @click="zoom--">
      <ZoomOut />
    </button>
    <button
      class="small"
      aria-label="Zoom in"
      :disabled="zoom === ZOOMS.length - 1"
      @click="zoom++"
    >
      <ZoomIn />
    </button>
  </div>
  <ErrorNotice :error="task.error" />
  <div class="scroll grow" tabindex="0" role="group" aria-label="Datasheet page">
    <div class="paper" :style="{ width: `${(ZOOMS[zoom] ?? 1) * 100}%` }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="shownPage ? `Page ${shownPage} of ${name}` : 'Drawing the page'"
      />
      <div
        v-if="markStyle"
        ref="mark"
        class="mark"
        role="img"
        aria-label="Source of the value"
        :style="markStyle"
      />
    </div>
  </div>
</template>

<style scoped>
.page-number {
  width: 52px;
  text-align: center;
}
.paper {
  position: relative;
}
canvas {
  display: block;
  width: 100%;
  /* The room is dark. */
  filter: brightness(0.85);
}
.mark {
  position: absolute;
  background: color-mix(in srgb, var(--warn) 30%, transparent);
  outline: 2px solid color-mix(in srgb, var(--warn) 60%, var(--bg));
  outline-offset: 1px;
}
</style>
