<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { pixelAt } from '@shared/patterns/frame'
import type { Frame, Raster } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'
import type { Point, Position } from '@shared/spec/positions'

const props = defineProps<{
  raster: Raster
  /** A pattern's name, or else a `frame`. With neither, the panel is drawn dark. */
  pattern?: string
  frame?: Frame
  points?: (Point & { done?: boolean })[]
  /** Where the cross hairs go. */
  aim?: Position
  /** Draws the picture faintly, so that this screen does not light a dark room. */
  subdued?: boolean
  label?: string
}>()
const emit = defineEmits<{ pick: [position: Position] }>()

const PREVIEW_WIDTH = 960
/** More points than this are drawn as dots, without their labels. */
const MOST_LABELS = 30

const canvas = ref<HTMLCanvasElement>()

const picture = computed(() => {
  try {
    return props.frame ?? (props.pattern ? buildPattern(props.pattern, props.raster) : undefined)
  } catch {
    // A name that is still being typed has no picture; the screen that asks for it says why.
    return undefined
  }
})

function toImage(frame: Frame): ImageData {
  // An odd stride meets both phases of a one-pixel pattern, which would otherwise look plain.
  const stride = Math.ceil(frame.width / PREVIEW_WIDTH) | 1
  const image = new ImageData(Math.ceil(frame.width / stride), Math.ceil(frame.height / stride))
  const rowBytes = image.width * 4
  image.data.fill(255)
  for (let y = 0; y < image.height; y++) {
    const start = y * rowBytes
    if (y && frame.rows[y * stride] === frame.rows[(y - 1) * stride])
      image.data.copyWithin(start, start - rowBytes, start)
    else
      for (let x = 0; x < image.width; x++)
        image.data.set(pixelAt(frame, x * stride, y * stride), start + x * 4)
  }
  return image
}

watchEffect(() => {
  if (!canvas.value) return
  const image = picture.value ? toImage(picture.value) : new ImageData(1, 1)
  Object.assign(canvas.value, { width: image.width, height: image.height })
  canvas.value.getContext('2d')?.putImageData(image, 0, 0)
})

const placed = ({ x, y }: Position) => ({ left: `${x * 100}%`, top: `${y * 100}%` })

function pick({ currentTarget, clientX, clientY }: MouseEvent): void {
  const box = (currentTarget as HTMLElement).getBoundingClientRect()
  emit('pick', { x: (clientX - box.left) / box.width, y: (clientY - box.top) / box.height })
}
</script>

<template>
  <div
    class="panel"
    role="img"
    :aria-label="label ?? `The panel${pattern ? `, showing ${pattern}` : ''}`"
    :style="{ '--aspect': raster.width / raster.height }"
    @click="pick"
  >
    <canvas ref="canvas" :class="{ subdued }" />
    <span
      v-for="(point, index) in points"
      :key="index"
      class="point"
      :class="{ done: point.done, dot: !point.label || (points?.length ?? 0) > MOST_LABELS }"
      :style="placed(point)"
    >
      {{ point.label }}
    </span>
    <svg v-if="aim" class="aim" viewBox="-40 -40 80 80" :style="placed(aim)">
      <g v-for="layer in ['halo', 'hair']" :key="layer" :class="layer">
        <circle r="20" />
        <path d="M-36 0h22M14 0h22M0-36v22M0 14v22" />
      </g>
    </svg>
  </div>
</template>

<style scoped>
.panel {
  position: relative;
  width: min(100% - 12px, var(--drawing-height, 2000px) * var(--aspect));
  margin: 6px auto;
  aspect-ratio: var(--aspect);
  background: #000;
  box-shadow:
    0 0 0 5px #05070a,
    0 0 0 6px var(--line-strong);
}
canvas {
  inset: 0;
  position: absolute;
  width: 100%;
  height: 100%;
}
.subdued {
  opacity: 0.5;
}
.point,
.aim {
  position: absolute;
  translate: -50% -50%;
  pointer-events: none;
}
.point {
  min-width: 20px;
  padding: 0 4px;
  border: 1px solid var(--muted);
  border-radius: 10px;
  background: var(--surface);
  font-size: 11px;
  line-height: 18px;
  text-align: center;
}
.dot {
  min-width: 0;
  width: 9px;
  height: 9px;
  padding: 0;
  font-size: 0;
}
.done {
  border-color: var(--surface);
  background: var(--accent);
  color: var(--bg);
}
.aim {
  width: 80px;
  fill: none;
  stroke-linecap: round;
}
.halo {
  stroke: #000;
  stroke-width: 6;
}
.hair {
  stroke: #ffd166;
  stroke-width: 2.5;
}
</style>
