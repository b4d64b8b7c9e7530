import { computed, ref, shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import type { ShowRequest } from '@shared/api/generator'
import type { FilePayload } from '@shared/api/file-payload'
import { messageOf } from '@shared/errors'
import type { Frame, Raster } from '@shared/patterns/frame'
import { parsePattern, patternName, usualPattern } from '@shared/patterns/patterns'
import { flashes, MOVING_BOX, programSchema, timelineOf } from '@shared/patterns/program'

export const SOURCES = [
  { id: 'still', title: 'Patterns' },
  { id: 'moving-box', title: 'Moving box' },
  { id: 'sequence', title: 'Sequence' },
  { id: 'image', title: 'Your picture' }
] as const

/** Any panel can start on this, and it does not light up a dark room. */
const FIRST_PATTERN = 'border'
const ANY_RASTER: Raster = { width: 16, height: 16, depthBits: 6 }
/** Far enough into a moving box's path for the drawing to show it clear of the edge. */
const PREVIEW_INDEX = 40

/** As typed, so a number may be missing for the moment. */
export interface BoxDraft {
  sizePixels?: number
  pixelsPerFrame?: number
  dark: boolean
}

interface Chosen {
  program?: ShowRequest['program']
  /** A still of it: this screen never animates, so that it never flashes. */
  frame?: Frame
  flashing?: boolean
  problem?: string
}

/** What the person has chosen, on each of the screen's tabs. */
export function useSelection(raster: Ref<Raster | undefined>) {
  const source = ref<(typeof SOURCES)[number]['id']>('still')
  const pattern = shallowRef(parsePattern(FIRST_PATTERN, ANY_RASTER))
  const box = ref<BoxDraft>({
    sizePixels: MOVING_BOX.sizePixels.usual,
    pixelsPerFrame: MOVING_BOX.pixelsPerFrame.usual,
    dark: false
  })
  const steps = ref<{ pattern: string; seconds?: number }[]>(
    ['red', 'green', 'blue', 'white', 'black'].map((name) => ({ pattern: name, seconds: 2 }))
  )
  const repeat = ref(true)
  const file = shallowRef<FilePayload>()

  // A level means something else at another depth.
  watch(raster, (panel) => {
    if (panel) pattern.value = usualPattern(pattern.value.kind, panel)
  })

  function choose(panel: Raster): Chosen {
    const kind = source.value
    if (kind === 'image') return { program: file.value && { kind, file: file.value } }
    const settings = {
      still: () => ({ pattern: patternName(pattern.value, panel) }),
      'moving-box': () => box.value,
      sequence: () => ({ steps: steps.value, repeat: repeat.value })
    }
    const program = programSchema.safeParse({ kind, ...settings[kind]() }).data
    if (!program) return { problem: 'Give every step its pattern and its time.' }
    const { frame } = timelineOf(program, panel).pictureAt(
      kind === 'moving-box' ? PREVIEW_INDEX : 0
    )
    return { program, frame, flashing: flashes(program, panel) }
  }

  const chosen = computed((): Chosen => {
    try {
      return raster.value ? choose(raster.value) : {}
    } catch (error) {
      return { problem: messageOf(error) }
    }
  })

  return { source, pattern, box, steps, repeat, file, chosen }
}
