import { formatValue, withUnit } from '@shared/format'
import { coverageOf } from '@shared/records/wording'
import type { LiveValue, RunProgress, StepProgress } from '@shared/runs/progress'
import type { ReadingValue } from '@shared/runs/reading'
import type { Result, Score } from '@shared/runs/result'
import { limitsOf } from '@shared/spec/limits'
import { pointsOf } from '@shared/spec/sites'
import type { Step } from '../../checks/check'
import { samePlace } from '../../checks/light'
import { WARM_UP_STEP } from '../../checks/optical/warm-up'
import { estimateMs } from '../schedule'
import { scoreRun } from '../score'
import type { Runner } from './runner'

function summarize(value: ReadingValue, result?: Result): string {
  if ('reason' in value) return value.reason
  if (value.kind === 'marks') return `${value.marks.length} marked`
  if (value.kind !== 'light')
    return result && result.value !== null ? withUnit(formatValue(result), result.unit) : 'Recorded'
  const { belowFloor, luminanceCdM2, x, y } = value
  const color = x === undefined || y === undefined ? '' : `, x ${x.toFixed(4)}, y ${y.toFixed(4)}`
  return `${belowFloor ? 'under ' : ''}${luminanceCdM2.toPrecision(4)} cd/m²${color}`
}

function stepsOf({ queue }: Runner, results: Result[]): StepProgress[] {
  const queued = new Set(queue.remaining)
  return queue.steps.map((step) => {
    const value = queue.readings.get(step.id)?.value
    const problem = value && step.problem?.(value)
    let state: StepProgress['state'] = 'done'
    if (value?.kind === 'error' || problem) state = 'error'
    else if (!value || queued.has(step)) state = 'pending'
    else if (value.kind === 'skipped') state = 'skipped'
    const { id, title, pattern, aim, checks } = step
    const summary =
      problem ??
      (value &&
        summarize(
          value,
          results.find((result) => result.id === step.limitId)
        ))
    return { id, title, check: checks[0]?.title ?? '', pattern, point: aim?.point, state, summary }
  })
}

/** The result that the last reading completed, or else that reading itself. */
function latestValue({ queue, parts }: Runner, score: Score): LiveValue | undefined {
  const reading = queue.readings.history.at(-1)
  const step = queue.steps.find(({ id }) => id === reading?.stepId)
  const result = score.results.find(({ id }) => id === step?.limitId)
  if (result && result.value !== null && !result.standIn) {
    const { title, value, unit, min, typ, max } = result
    return { label: title, value, unit, min, typ, max }
  }
  if (reading?.value.kind !== 'light') return undefined
  const live = { label: reading.title, value: reading.value.luminanceCdM2, unit: 'cd/m²' }
  const limit = limitsOf(parts.run.spec, 'luminance').find(({ mode }) => mode === step?.mode)
  const point = step?.pattern === 'white' ? step.aim?.point : undefined
  const points = limit ? pointsOf(parts.run.spec, limit.method.at) : []
  if (!limit || !point || !points.some((other) => samePlace(other, point))) return live
  const label = points.length > 1 ? `${live.label}; the limit is on the mean` : live.label
  return { ...live, label, min: limit.min, typ: limit.typ, max: limit.max }
}

/** The step's own estimate is the datasheet's warm-up, and a run may choose another. */
const withWarmUp = (step: Step, minutes: number | undefined): Step =>
  step.id === WARM_UP_STEP && minutes !== undefined
    ? { ...step, estimateMs: minutes * 60_000 }
    : step

/** Gives a function that describes the run as it stands. It scores again only after a new reading. */
export function watchProgress(runner: Runner): () => RunProgress {
  const { run, status } = runner.parts
  const { history } = runner.queue.readings
  let scored: { readings: number; score: Score } | undefined
  return () => {
    if (scored?.readings !== history.length)
      scored = { readings: history.length, score: scoreRun(run, history) }
    const { results, verdict, deviations } = scored.score
    const { wait, stepId, live, ...shown } = status.shown
    const { steps } = runner.queue
    const queue = runner.queue.remaining.map((step) => withWarmUp(step, run.warmUpMinutes))
    const current = steps.findIndex(({ id }) => id === stepId)
    const { model, width, height, depthBits, crosstalkLevel, activeAreaMm } = run.spec
    const elapsedMs = wait?.elapsedMs() ?? 0
    // A long wait knows better than the step's estimate how much of it is left.
    const correctionMs = wait?.end ? wait.deadlineMs - elapsedMs - (queue[0]?.estimateMs ?? 0) : 0
    return {
      ...shown,
      version: status.version,
      runId: run.id,
      serial: run.serial,
      spec: { model, width, height, depthBits, crosstalkLevel, activeAreaMm },
      simulated: run.simulated,
      steps: stepsOf(runner, results),
      current: current < 0 ? undefined : current,
      wait: wait && {
        text: wait.text,
        deadlineMs: wait.deadlineMs,
        elapsedMs,
        skippable: wait.end !== undefined
      },
      live: live ?? latestValue(runner, scored.score),
      readings: history.length,
      timeLeftMs: Math.max(0, estimateMs(queue) + correctionMs),
      results,
      deviations,
      coverage: coverageOf({ run, score: scored.score }),
      verdict: verdict === 'pass' && shown.state !== 'finished' ? 'incomplete' : verdict
    }
  }
}
