import { countOf } from '@shared/format'
import type { ReadingValue } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Check, Evidence, Step, StepContext } from '../check'
import type { Outcome } from '../outcome'
import type { Readings } from '../readings'
import { askYesNo } from './yes-no'

type StickingLimit = LimitOf<'sticking'>

const HOUR_MS = 3_600_000
/** A crash loses at most this much ageing. Time while the app was down is never counted. */
const CHECKPOINT_MS = 15 * 60_000

/** Ageing that ran over by more than this share was a harder test than the datasheet's. */
const MOST_EXTRA_SHARE = 0.1

/** A ghost fades, so not seeing one this long after an inspection was due proves nothing. */
const LATE_MS = 5 * 60_000

const stepIdOf = (limit: StickingLimit) => `sticking/${limit.id}`

/** What a pause or a restart must not forget. */
type Progress = { hours: number; ghosts: number; breaks: number }

function progressOf(readings: Readings, limit: StickingLimit): Progress {
  const soFar = readings.soFar(stepIdOf(limit), 'numbers')?.values
  const { hours = 0, ghosts = 0, breaks = 0 } = soFar ?? {}
  return { hours, ghosts, breaks: soFar ? breaks + 1 : 0 }
}

/** Gives the hours aged in all, counting those before a break. */
async function age(context: StepContext, limit: StickingLimit, earlier: Progress): Promise<number> {
  const { agingHours, agingPattern } = limit.method
  const { clock } = context.bench
  // A ghost fades during a break, so some ageing always comes right before the inspection.
  const before = Math.min(earlier.hours, agingHours - Math.min(1, agingHours))
  const text = `Bring the panel to the ageing conditions. ${limit.conditions ?? ''}`
  await context.ask({ kind: 'confirm', text: text.trim() })
  await context.show(agingPattern)
  let [lastMs, agedMs] = [clock.nowMs(), 0]
  let hours = before
  await context.wait(`${agingHours} h of ageing`, (agingHours - before) * HOUR_MS, {
    everyMs: CHECKPOINT_MS,
    async tick() {
      const sinceMs = clock.nowMs() - lastMs
      lastMs += sinceMs
      // A long gap is a PC that slept, with no picture on the panel, or a clock that was set.
      if (sinceMs <= 2 * CHECKPOINT_MS) agedMs += sinceMs
      hours = before + agedMs / HOUR_MS
      context.checkpoint({ kind: 'numbers', values: { ...earlier, hours } })
      context.live({ label: 'Aged', value: hours, unit: 'h', min: agingHours })
    }
  })
  return hours
}

async function ageAndInspect(context: StepContext, limit: StickingLimit): Promise<ReadingValue> {
  const earlier = progressOf(context.readings, limit)
  const hours = await age(context, limit, earlier)
  const { clock } = context.bench
  const agedUntilMs = clock.nowMs()
  // Ageing often ends with nobody there, so its pattern stays up until someone is.
  const over =
    'The ageing is over. Answer when you are ready to inspect. Is the panel lit, with the ageing pattern still on it?'
  if (!(await askYesNo(context, 'picture', over))) {
    context.checkpoint({ kind: 'numbers', values: { ...earlier, hours: 0 } })
    const reason =
      'The ageing pattern was lost, and nobody knows when. Mend the cause, and age the panel again.'
    return { kind: 'error', reason }
  }
  const endMs = clock.nowMs()
  const extraHours = (endMs - agedUntilMs) / HOUR_MS
  const inspections = [...limit.method.inspections].sort((a, b) => a.afterMinutes - b.afterMinutes)
  let ghosts = 0
  const progress = (): ReadingValue => ({
    kind: 'numbers',
    values: { ...earlier, hours, extraHours, ghosts: Math.max(ghosts, earlier.ghosts) }
  })
  for (const { afterMinutes, pattern, question } of inspections) {
    const dueMs = endMs + afterMinutes * 60_000
    await context.show(pattern)
    await context.wait('the next inspection', dueMs - clock.nowMs())
    if (await askYesNo(context, 'ghost', question)) {
      ghosts++
      context.checkpoint(progress())
    }
    const lateMs = clock.nowMs() - dueMs
    if (ghosts + earlier.ghosts === 0 && lateMs > LATE_MS) {
      const reason = `The inspection came ${Math.round(lateMs / 60_000)} min late, when a ghost may have faded. Try again: only the end of the ageing is repeated.`
      return { kind: 'error', reason }
    }
  }
  return progress()
}

function outcomeOf({ readings }: Evidence, limit: StickingLimit): Outcome {
  const { id, method } = limit
  const { hours, ghosts } = readings.value(stepIdOf(limit), 'numbers')?.values ?? {}
  if (hours === undefined || ghosts === undefined) {
    const seen = progressOf(readings, limit).ghosts
    if (seen === 0)
      return { id, ...readings.whyMissing([stepIdOf(limit)], 'the panel after ageing') }
    return {
      id,
      value: seen,
      uncertainty: 0,
      bound: 'at-least',
      reason: 'The inspections were broken off.'
    }
  }
  const measured = { id, value: ghosts, uncertainty: 0 }
  if (hours >= method.agingHours - 1e-9) return measured
  // A ghost after less ageing is a failure all the same, but its absence proves nothing.
  const reason = `Ageing ended after ${hours.toFixed(1)} of ${method.agingHours} h.`
  return { ...measured, bound: 'at-least', reason }
}

export const stickingCheck: Check = {
  id: 'sticking',
  title: 'Image sticking',
  methods: ['sticking'],
  steps: (spec) =>
    limitsOf(spec, 'sticking').map((limit): Step => {
      const { agingHours, inspections } = limit.method
      const lastMinutes = Math.max(...inspections.map(({ afterMinutes }) => afterMinutes))
      return {
        id: stepIdOf(limit),
        title: `${limit.title}: ${agingHours} h of ageing`,
        phase: 'aging',
        mode: limit.mode,
        // The inspection's grey, so that an output that cannot carry it is refused before the ageing.
        pattern: inspections[0]?.pattern,
        limitId: limit.id,
        estimateMs: agingHours * HOUR_MS + lastMinutes * 60_000,
        take: (context) => ageAndInspect(context, limit)
      }
    }),
  results: (evidence) =>
    limitsOf(evidence.spec, 'sticking').map((limit) => outcomeOf(evidence, limit)),
  deviations: ({ spec, readings }) =>
    limitsOf(spec, 'sticking').flatMap((limit) => {
      const { breaks, extraHours = 0 } = readings.value(stepIdOf(limit), 'numbers')?.values ?? {}
      const ranOver = extraHours > MOST_EXTRA_SHARE * limit.method.agingHours
      return [
        ...(breaks ? [`${limit.title}: the ageing had ${countOf(breaks, 'break')}.`] : []),
        ...(ranOver
          ? [`${limit.title}: the ageing went on ${extraHours.toFixed(1)} h longer than asked.`]
          : [])
      ]
    })
}
