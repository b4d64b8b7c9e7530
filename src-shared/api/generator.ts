import { z } from 'zod'
import { FLASHING_LIMIT_SECONDS, programSchema } from '../patterns/program'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

export interface GeneratorStatus {
  /** `holding` is a picture that stays; `playing` has more to come, or a time limit running. */
  state: 'off' | 'holding' | 'playing' | 'unplugged'
  /** The rest describe the open output, and are absent when it is off. */
  driving?: { model: string; bench: string }
  output?: { model: string; format: string; simulated: boolean; backlight: boolean }
  picture?: string
  framesShown: number
  /** Frames that were due while the output was still busy with an earlier one. */
  framesDropped: number
  secondsLeft?: number
  /** Something to know: why it stopped, what to set by hand, or that the levels are not exact. */
  notice?: string
  error?: string
}

const name = z.string().min(1).max(260)

export const showSchema = z.object({
  model: name,
  bench: name,
  program: z.union([programSchema, z.object({ kind: z.literal('image'), file: fileSchema })]),
  /** Accepts the warning on a flashing program, which then ends after this long. */
  flashingSeconds: z.number().positive().max(FLASHING_LIMIT_SECONDS.most).optional()
})
export type ShowRequest = z.infer<typeof showSchema>

export const generatorApi = {
  show: takes(showSchema).gives<GeneratorStatus>(),
  status: takes(z.void()).gives<GeneratorStatus>(),
  stop: takes(z.void()).gives<GeneratorStatus>(),
  setBacklight: takes(z.object({ percent: z.number().min(0).max(100) })).gives(),
  png: takes(z.object({ model: name, pattern: name })).gives<FilePayload>()
}
