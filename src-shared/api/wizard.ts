import { z } from 'zod'
import { VIRTUAL_BENCH } from '../benches/schema'
import type { RunProgress } from '../runs/progress'
import { answerSchema } from '../runs/prompt'
import { decisionRuleSchema, runHeaderSchema, simulationSchema } from '../runs/run'
import { takes } from './procedure'

const label = z.string().trim().max(120)

export const runRequestSchema = z.object({
  /** A model in the library; on the command line, a spec file too. */
  panel: z.string().min(1),
  serial: label.min(1, 'Scan or type the serial number.'),
  bench: z.string().min(1).default(VIRTUAL_BENCH),
  /** The name of a built-in or saved plan. */
  plan: z.string().default('optical'),
  lot: label.optional(),
  operator: label.optional(),
  decisionRule: decisionRuleSchema.default('simple'),
  simulation: simulationSchema.optional(),
  /** The virtual operator answers every prompt. Only the virtual bench has one. */
  unattended: z.boolean().default(false),
  ...runHeaderSchema.pick({ ambient: true, warmUpMinutes: true, stress: true }).shape
})
export type RunRequest = z.infer<typeof runRequestSchema>

export interface PlanPreview {
  checks: { id: string; title: string; steps: number }[]
  /** How often the operator has to place the meter or the photodiode. */
  moves: number
  estimateMs: number
  untestable: { id: string; title: string; reason: string }[]
}

export const wizardApi = {
  /** What a run can be given: every check, and the virtual panel's faults. */
  options: takes(z.void()).gives<{
    checks: { id: string; title: string }[]
    faults: { id: string; description: string }[]
  }>(),
  preview: takes(runRequestSchema.pick({ panel: true, plan: true })).gives<PlanPreview>(),
  /** Opens the bench and starts the run; it rejects, and stores nothing, if the bench will not open. */
  start: takes(runRequestSchema).gives<RunProgress>(),
  /** What to know before an interrupted run powers its panel again. No device is touched. */
  resumeCautions: takes(z.object({ runId: z.string() })).gives<string[]>(),
  /** Goes on with an interrupted run from its first step without a reading. */
  resume: takes(
    z.object({ runId: z.string(), unattended: z.boolean().default(false) })
  ).gives<RunProgress>(),
  /** Ends an interrupted run as cancelled, with what it has. */
  abandon: takes(z.object({ runId: z.string() })).gives(),
  /** The latest run of this session. With `after`, waits up to 20 s for a newer version. */
  watch: takes(z.object({ after: z.number().optional() })).gives<RunProgress | null>(),
  answer: takes(z.object({ promptId: z.number(), answer: answerSchema })).gives(),
  pause: takes(z.void()).gives(),
  unpause: takes(z.void()).gives(),
  /** Takes a step again, next. Without an id it is the step last taken. */
  retake: takes(z.object({ stepId: z.string().optional() })).gives(),
  /** Skips the current step, or all that remain of its check. */
  skip: takes(
    z.object({
      reason: z.string().trim().min(1, 'Give a reason for skipping.').max(500),
      wholeCheck: z.boolean().default(false)
    })
  ).gives(),
  /** Cuts a skippable wait short, such as the warm-up. The run records the deviation. */
  endWait: takes(z.void()).gives(),
  /** Hands the rest of a virtual run to the virtual operator. */
  runUnattended: takes(z.void()).gives(),
  /** Resolves once teardown is done. */
  cancel: takes(z.void()).gives()
}
