import { z } from 'zod'
import { BLACK, WHITE, solidFrame, withBox } from './frame'
import type { Frame, Raster } from './frame'
import { buildPattern, parsePattern } from './patterns'

const BOX_RATE_HZ = 60
export const MOVING_BOX = {
  sizePixels: { usual: 128, most: 4096 },
  pixelsPerFrame: { usual: 8, most: 256 }
}
/** Changes that come faster than this can trigger a seizure, and leave an image in the panel. */
const FLASHING_BELOW_SECONDS = 0.5
export const STEP_SECONDS = { least: 0.016, most: 86_400 }
export const FLASHING_LIMIT_SECONDS = { usual: 60, most: 600 }
export const FLASHING_WARNING =
  'This pattern flashes or flickers. It can trigger a seizure in people with photosensitive epilepsy, and can leave an image in the panel.'

const pattern = z.string().max(120)
const seconds = z.number().min(STEP_SECONDS.least).max(STEP_SECONDS.most)
const pixels = ({ usual, most }: { usual: number; most: number }) =>
  z.number().int().min(1).max(most).default(usual)

/** What the generator plays, apart from a user's PNG. */
export const programSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('still'), pattern }),
  z.object({
    kind: z.literal('moving-box'),
    sizePixels: pixels(MOVING_BOX.sizePixels),
    pixelsPerFrame: pixels(MOVING_BOX.pixelsPerFrame),
    dark: z.boolean().default(false)
  }),
  z.object({
    kind: z.literal('sequence'),
    steps: z.array(z.object({ pattern, seconds })).min(1).max(256),
    repeat: z.boolean().default(false)
  })
])
export type Program = z.infer<typeof programSchema>
type ProgramOf<Kind> = Extract<Program, { kind: Kind }>

export interface Picture {
  name: string
  frame: Frame
}

/** Pictures numbered from 0, each with the time at which it is due. */
export interface Timeline {
  /** Infinity for one that never ends. */
  length: number
  dueMs(index: number): number
  pictureAt(index: number): Picture
}

export const stillTimeline = (picture: Picture): Timeline => ({
  length: 1,
  dueMs: () => 0,
  pictureAt: () => picture
})

function movingBox(program: ProgramOf<'moving-box'>, raster: Raster): Timeline {
  const size = Math.min(program.sizePixels, raster.width - 1, raster.height)
  const travel = raster.width - size
  // One background for every frame, so that an encoder knows the unchanged rows by identity.
  const background = solidFrame(raster, program.dark ? WHITE : BLACK)
  return {
    length: Infinity,
    dueMs: (index) => (index * 1000) / BOX_RATE_HZ,
    pictureAt(index) {
      const x = travel - Math.abs(((index * program.pixelsPerFrame) % (2 * travel)) - travel)
      const box = { x, y: (raster.height - size) >> 1, width: size, height: size }
      return { name: 'moving-box', frame: withBox(background, box, program.dark ? BLACK : WHITE) }
    }
  }
}

function sequence({ steps, repeat }: ProgramOf<'sequence'>, raster: Raster): Timeline {
  const startsMs = [0]
  for (const step of steps) {
    parsePattern(step.pattern, raster)
    startsMs.push((startsMs.at(-1) ?? 0) + step.seconds * 1000)
  }
  const roundMs = startsMs.at(-1) ?? 0
  return {
    length: repeat ? Infinity : steps.length,
    dueMs: (index) =>
      Math.floor(index / steps.length) * roundMs + (startsMs[index % steps.length] ?? 0),
    pictureAt(index) {
      const name = steps[index % steps.length]?.pattern ?? ''
      return { name, frame: buildPattern(name, raster) }
    }
  }
}

/** Throws an InputError at once if any pattern in the program does not suit the panel. */
export function timelineOf(program: Program, raster: Raster): Timeline {
  if (program.kind === 'moving-box') return movingBox(program, raster)
  if (program.kind === 'sequence') return sequence(program, raster)
  return stillTimeline({ name: program.pattern, frame: buildPattern(program.pattern, raster) })
}

export function flashes(program: Program, raster: Raster): boolean {
  const flickers = (name: string): boolean => Boolean(parsePattern(name, raster).kind.flickers)
  if (program.kind === 'still') return flickers(program.pattern)
  if (program.kind === 'sequence')
    return program.steps.some(
      (step) => step.seconds < FLASHING_BELOW_SECONDS || flickers(step.pattern)
    )
  // A box that crosses the screen this fast turns each spot on its path on and off as quickly.
  const crossingSeconds = (raster.width - program.sizePixels) / program.pixelsPerFrame / BOX_RATE_HZ
  return crossingSeconds < FLASHING_BELOW_SECONDS
}
