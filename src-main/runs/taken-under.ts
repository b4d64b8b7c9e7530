import { isEqual, memoize } from 'es-toolkit'
import { byteToLevel, pixelAt } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'
import type { Reading } from '@shared/runs/reading'
import type { Result } from '@shared/runs/result'
import type { Run } from '@shared/runs/run'
import { modeOf } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'
import { unitOf } from '@shared/spec/units'
import { timingOf } from '@shared/timing/of-spec'
import { refreshHz } from '@shared/timing/timing'
import { nominalVolts } from '../benches/rails'
import type { Step } from '../checks/check'
import { isAside } from '../checks/readings'
import { checksOf } from './schedule'

// A reading is stored with no conditions. They follow from the run's own copy of its spec, since
// the same spec always gives the same steps. So this holds for a run of any version.

/** One step as one spec asks for it. Imported readings may belong to no step of the plan. */
interface Asked extends Pick<Step, 'pattern' | 'mode' | 'timing' | 'aim' | 'limitId'> {
  spec: Spec
  frameOf(pattern: string): Frame
}

/** How a reading was taken and how it is now asked for, where the two differ. */
type Difference = [taken: string, asked: string] | undefined

/** 59.9 and 60.3 Hz are one mode; 50 and 60 Hz are not. */
const SAME_REFRESH_SHARE = 0.05

const SAME_VOLTAGE_SHARE = 0.05

const wordsOf = (text = ''): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+|\.$/g, '')

const sameFrame = (a: Frame, b: Frame): boolean =>
  a.rows.every((row, y) => Buffer.compare(row, b.rows[y] ?? new Uint8Array()) === 0)

function pictureDifference(taken: Asked, asked: Asked): Difference {
  if (!taken.pattern || !asked.pattern) return undefined
  const [before, now] = [taken.frameOf(taken.pattern), asked.frameOf(asked.pattern)]
  if (sameFrame(before, now)) return undefined
  if (taken.pattern !== asked.pattern) return [`on ${taken.pattern}`, asked.pattern]
  const greyOf = (frame: Frame) =>
    `grey ${byteToLevel(pixelAt(frame, 0, 0)[1], asked.spec.depthBits)}`
  return [`on ${greyOf(before)}`, greyOf(now)]
}

function modeDifference(taken: Asked, asked: Asked): Difference {
  if (taken.timing && asked.timing && !isEqual(taken.timing, asked.timing))
    return ['at one timing', 'another']
  if (!asked.pattern && !asked.aim && !asked.mode) return undefined
  const hzOf = ({ spec, mode }: Asked) => refreshHz(timingOf(spec, mode))
  if (Math.abs(hzOf(taken) / hzOf(asked) - 1) > SAME_REFRESH_SHARE)
    return [`at ${hzOf(taken).toFixed(0)} Hz`, `${hzOf(asked).toFixed(0)} Hz`]
  const setUpOf = ({ spec, mode = '' }: Asked) => spec.modes[mode]?.instruction ?? ''
  if (wordsOf(setUpOf(taken)) === wordsOf(setUpOf(asked))) return undefined
  return [`in the mode "${setUpOf(taken)}"`, `"${setUpOf(asked)}"`]
}

function voltageDifference(taken: Asked, asked: Asked): Difference {
  const method = asked.spec.limits[asked.limitId ?? '']?.method
  if (method?.kind !== 'supply') return undefined
  const [before, now] = [taken, asked].map(({ spec }) => nominalVolts(spec, method.rail))
  if (!before || !now || Math.abs(before / now - 1) <= SAME_VOLTAGE_SHARE) return undefined
  return [`at ${Number(before.toFixed(2))} V`, `${Number(now.toFixed(2))} V`]
}

function limitDifference(taken: Limit, asked: Limit): Difference {
  const unit = ({ method, unit }: Limit) => unitOf(method) ?? unit.normalize('NFKC').trim()
  if (unit(taken) !== unit(asked))
    return [taken.unit ? `in ${taken.unit}` : 'with no unit', asked.unit || 'none']
  const changed = Object.keys({ ...taken.method, ...asked.method }).find(
    (field) => !isEqual(Reflect.get(taken.method, field), Reflect.get(asked.method, field))
  )
  if (!changed) return undefined
  const said = ({ method }: Limit) => JSON.stringify(Reflect.get(method, changed)) ?? 'its default'
  return [`with ${changed} ${said(taken)}`, said(asked)]
}

/** A reading that is filed under a limit's id means only what that limit's method and unit meant. */
function filedDifference({ stepId, value }: Reading, taken: Spec, asked: Spec): Difference {
  const ids = Object.keys(taken.limits).filter(
    (id) =>
      `${stepId}/`.includes(`/${id}/`) ||
      (value.kind === 'numbers' && Object.hasOwn(value.values, id))
  )
  return ids
    .map((id) => {
      const [before, now] = [taken.limits[id], asked.limits[id]]
      return before && now && limitDifference(before, now)
    })
    .find(Boolean)
}

function stepsOf({ plan }: Run, spec: Spec): Map<string, Step> {
  const steps = checksOf(plan).flatMap((check) => check.steps(spec))
  return new Map(steps.map((step) => [step.id, step]))
}

/** A run's readings as another spec may use them: one that it would take otherwise is skipped. */
export function readingsFor(run: Run, spec: Spec): Reading[] {
  const [takenSteps, askedSteps] = [stepsOf(run, run.spec), stepsOf(run, spec)]
  const sideOf = (side: Spec) => ({
    spec: side,
    frameOf: memoize((pattern: string) => buildPattern(pattern, side))
  })
  const [takenSide, askedSide] = [sideOf(run.spec), sideOf(spec)]
  return run.readings.map((reading) => {
    if ('reason' in reading.value) return reading
    const id = isAside(reading) ? reading.stepId.replace(/\/[^/]*$/, '') : reading.stepId
    const step = askedSteps.get(id) ?? { mode: modeOf(spec, id) }
    const taken = { ...(takenSteps.get(id) ?? step), ...takenSide }
    const asked = { ...step, ...askedSide }
    const difference =
      filedDifference(reading, run.spec, spec) ??
      pictureDifference(taken, asked) ??
      modeDifference(taken, asked) ??
      voltageDifference(taken, asked)
    if (!difference) return reading
    const reason = `It was read ${difference[0]}, and this spec asks for ${difference[1]}. Measure it again.`
    return { ...reading, value: { kind: 'skipped', reason } }
  })
}

/** Conditions in prose cannot be compared, so a person is told where they have changed. */
export function changedConditions(taken: Spec, asked: Spec, results: Result[]): string[] {
  const pairs = results
    .filter(({ id, value }) => value !== null && Object.hasOwn(taken.limits, id))
    .map(({ id, title, conditions }) => ({ title, before: taken.limits[id], now: { conditions } }))
  return [{ title: 'Optical limits', before: taken, now: asked }, ...pairs]
    .filter(({ before, now }) => wordsOf(before?.conditions) !== wordsOf(now.conditions))
    .map(
      ({ title, before }) =>
        `${title}: this spec states other conditions than the run's own, which were ${before?.conditions ? `"${before.conditions}"` : 'not stated'}.`
    )
}
