import { z } from 'zod'
import { isBounded } from '../spec/limits'

export const resultSchema = z.object({
  id: z.string(),
  title: z.string(),
  /** The id of the check that yields it. */
  check: z.string(),
  value: z.number().nullable(),
  unit: z.string(),
  verdict: z.enum(['pass', 'fail', 'info', 'not-measured', 'error']),
  min: z.number().optional(),
  typ: z.number().optional(),
  max: z.number().optional(),
  /** Distance to the nearer limit in the result's unit; negative outside it. */
  margin: z.number().optional(),
  /** Expanded (k = 2), in the result's unit. Absent means unknown. */
  uncertainty: z.number().optional(),
  marginal: z.boolean().optional(),
  /** The true value is at least, or at most, the one given. */
  bound: z.enum(['at-least', 'at-most']).optional(),
  /** The value was not taken as the method asks, as with a centre reading for a mean of points. */
  standIn: z.boolean().optional(),
  /** Why it was not judged, or a remark on the value. */
  reason: z.string().optional(),
  method: z.string().optional(),
  conditions: z.string().optional(),
  section: z.string().optional()
})
export type Result = z.infer<typeof resultSchema>
export type Verdict = Result['verdict']

/** An error, or a limit without a verdict: either keeps a run from passing. */
export const isUnjudged = (result: Pick<Result, 'verdict' | 'min' | 'max'>): boolean =>
  result.verdict === 'error' || (result.verdict === 'not-measured' && isBounded(result))

export const scoreSchema = z.object({
  verdict: z.enum(['pass', 'fail', 'incomplete']),
  results: z.array(resultSchema),
  /** Departures from the datasheet's method, such as a shortened warm-up. */
  deviations: z.array(z.string()),
  assumptions: z.array(z.string()),
  /** Limits that no check can reach, with the reason. They do not count towards the verdict. */
  untestable: z.array(z.object({ id: z.string(), title: z.string(), reason: z.string() }))
})
/** All that is computed from a run's readings. */
export type Score = z.infer<typeof scoreSchema>
export type RunVerdict = Score['verdict']
