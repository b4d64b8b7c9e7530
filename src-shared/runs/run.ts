import { z } from 'zod'
import { benchSchema } from '../benches/schema'
import { specSchema } from '../spec/schema'
import { timingSchema } from '../timing/timing'
import { readingSchema } from './reading'
import { scoreSchema } from './result'

export const planSchema = z.object({
  name: z.string().trim().min(1).max(80),
  checks: z.array(z.string()).min(1)
})
export type Plan = z.infer<typeof planSchema>

const instrumentSchema = z.object({
  role: z.enum(['output', 'meter', 'scope', 'supply']),
  model: z.string(),
  serial: z.string().optional(),
  firmware: z.string().optional(),
  /** Its driver does not list this model. */
  untested: z.boolean().optional(),
  calibratedOn: z.string().optional(),
  calibrationDue: z.string().optional(),
  /** The stated accuracy in words. Absent means unknown. */
  accuracy: z.string().optional()
})
export type Instrument = z.infer<typeof instrumentSchema>

export const simulationSchema = z.object({
  seed: z.number().int().default(1),
  faults: z.array(z.string()).default([]),
  supply: z.enum(['rigol', 'siglent']).optional(),
  /** The supply feeds the panel itself, with no board to keep the power sequence. */
  direct: z.boolean().optional(),
  /** Left out, it is DisplayLink unless the spec has a mode beyond that adapter. */
  output: z.enum(['displaylink', 'gud']).optional()
})
export type Simulation = z.infer<typeof simulationSchema>

export const decisionRuleSchema = z.enum(['simple', 'guarded'])
export type DecisionRule = z.infer<typeof decisionRuleSchema>

/** What is fixed when a run starts. */
export const runHeaderSchema = z.object({
  id: z.string(),
  serial: z.string(),
  lot: z.string().optional(),
  operator: z.string().optional(),
  startedAt: z.iso.datetime(),
  /** The run's own copy, so that later edits to the library never change it. */
  spec: specSchema,
  plan: planSchema,
  decisionRule: decisionRuleSchema,
  /** Every screen, record and report of such a run says SIMULATED. */
  simulated: z.boolean(),
  simulation: simulationSchema.optional(),
  bench: z.object({
    name: z.string(),
    instruments: z.array(instrumentSchema),
    /** Kept so that an interrupted run resumes on the same bench. Absent for imported readings. */
    setup: benchSchema.optional(),
    /** What the output put on the wire, as far as it can tell. */
    wire: z.object({ format: z.string(), timing: timingSchema.optional() }).optional()
  }),
  ambient: z
    .object({
      temperatureC: z.number().min(-80).max(150).optional(),
      humidityPercent: z.number().min(0).max(100).optional(),
      illuminanceLx: z.number().min(0).optional()
    })
    .optional(),
  /** Set when the warm-up was asked to be other than the datasheet's. */
  warmUpMinutes: z.number().min(0).max(1440).optional(),
  /** Makes this the run after a reliability stress, paired with the run before it. */
  stress: z
    .object({ beforeRunId: z.string(), title: z.string(), conditions: z.string() })
    .optional()
})
export type RunHeader = z.infer<typeof runHeaderSchema>

export const runSchema = runHeaderSchema.extend({
  /** An `open` run is under way, or was interrupted and can be resumed. */
  state: z.enum(['open', 'finished', 'cancelled']),
  finishedAt: z.iso.datetime().optional(),
  /** In the order taken, retakes included. */
  readings: z.array(readingSchema),
  /** Stored when the run ends. */
  score: scoreSchema.optional()
})
export type Run = z.infer<typeof runSchema>
