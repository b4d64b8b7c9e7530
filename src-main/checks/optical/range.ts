import { range } from 'es-toolkit'
import { colorBitsOf } from '@shared/link/links'
import { byteToLevel, levelToByte, topLevel } from '@shared/patterns/frame'
import type { ReadingValue } from '@shared/runs/reading'
import type { Spec } from '@shared/spec/schema'
import type { Check, Evidence, StepContext } from '../check'
import { READING_MS, anchorPoint, readMeter } from '../light'
import { isOfLight } from '../readings'

// A source that squeezes 0-255 into 16-235 must merge two levels in any nine in a row. Low contrast
// alone would not tell that from a leaking panel. A sink that expects 16-235 merges the top levels.

const STEP = 'range'
const IN_A_ROW = 9
/** A step this much smaller than the mean step is no step. */
const MERGED_SHARE = 0.25
/** Code 236 gives about 84 % of white; this leaves room for panels that flatten near the top. */
const CLIPPED_SHARE = 0.99
/** The levels in a row span about 1.6 to 1 in light; no gamma makes that this much. */
const STEEPEST_RISE = 4
const FIX = 'Set the output and any converter board to full-range RGB, then retake.'

/** The first level that a sink for 16 to 235 would take for white. */
export const nearTopLevel = (spec: Spec): number => byteToLevel(236, spec.depthBits)

/** The light of that level as a share of white, if the meter has read both. */
export function nearTopShare({ readings }: Evidence): number | undefined {
  const [nearTop, top] = readings.value(STEP, 'table')?.rows.slice(IN_A_ROW) ?? []
  return top?.luminanceCdM2 ? (nearTop?.luminanceCdM2 ?? 0) / top.luminanceCdM2 : undefined
}

function levelsOf(spec: Spec): number[] {
  // Here one level is a step of 4 to 7 % in light, well above a meter's noise.
  const bytes =
    colorBitsOf(spec) <= 6
      ? range(32, 32 + IN_A_ROW).map((level) => levelToByte(level, 6))
      : range(48, 48 + IN_A_ROW)
  const inARow = bytes.map((byte) => byteToLevel(byte, spec.depthBits))
  return [...inARow, nearTopLevel(spec), topLevel(spec)]
}

async function readLevels(context: StepContext): Promise<ReadingValue> {
  const rows = []
  for (const level of levelsOf(context.spec)) {
    await context.show(`gray:${level}`)
    const { luminanceCdM2 } = await readMeter(context)
    context.live({ label: `Grey level ${level}`, value: luminanceCdM2, unit: 'cd/m²' })
    rows.push({ level, luminanceCdM2 })
  }
  return { kind: 'table', rows }
}

function problem(value: ReadingValue | undefined): string | undefined {
  if (value?.kind !== 'table') return undefined
  const light = (index: number) => value.rows[index]?.luminanceCdM2 ?? NaN
  const steps = range(1, IN_A_ROW).map((index) => light(index) - light(index - 1))
  const meanStep = (light(IN_A_ROW - 1) - light(0)) / steps.length
  if (!(light(IN_A_ROW + 1) > 1.2 * light(0)))
    return "The light does not follow the pattern. Check the panel's power and cable, and the meter's cap and aim, then retake."
  const rise = light(IN_A_ROW - 1) / light(0)
  if (!(rise > 1 && rise < STEEPEST_RISE) || steps.some((step) => step < -meanStep))
    return 'Grey levels do not rise evenly, so the bits reach the panel in the wrong places. Run the link diagnosis under Bring-up.'
  const merged = steps.findIndex((step) => step < MERGED_SHARE * meanStep)
  if (merged >= 0) {
    const [lower, upper] = value.rows.slice(merged)
    return `Grey levels ${lower?.level} and ${upper?.level} give the same light, as when the video is sent as 16 to 235. ${FIX}`
  }
  if (light(IN_A_ROW) > CLIPPED_SHARE * light(IN_A_ROW + 1))
    return `The top grey levels give the same light, as when full-range video is taken for 16 to 235. ${FIX}`
  return undefined
}

const problemOf = ({ readings }: Evidence) => problem(readings.get(STEP)?.value)

/** Mending the range afterwards does not mend the readings that were taken while it was wrong. */
function takenWhileWrong({ readings }: Evidence): string | undefined {
  let wrong = false
  const titles = readings.history.flatMap((reading) => {
    if (reading.stepId === STEP && reading.value.kind === 'table')
      wrong = problem(reading.value) !== undefined
    const counts = readings.get(reading.stepId) === reading
    return wrong && counts && isOfLight(reading) ? [reading.title] : []
  })
  if (titles.length === 0) return undefined
  const more = titles.length > 1 ? ` and ${titles.length - 1} more` : ''
  return `Read while the level range was wrong: ${titles[0]}${more}. Retake them, or start a new run.`
}

export const rangeCheck: Check = {
  id: 'range',
  title: 'Level range',
  methods: [],
  steps: (spec) => [
    {
      id: STEP,
      title: 'Prove that all levels reach the panel',
      phase: 'prove',
      aim: { sensor: 'meter', point: anchorPoint(spec) },
      pattern: 'white',
      estimateMs: levelsOf(spec).length * READING_MS,
      take: readLevels,
      problem
    }
  ],
  results(evidence) {
    const rows = evidence.readings.value(STEP, 'table')?.rows
    if (!rows) return []
    const own = {
      title: 'Level range: test levels told apart',
      unit: 'levels',
      typ: rows.length,
      method: `${rows.length} grey levels must each give more light than the one before`
    }
    const reason = problemOf(evidence)
    const id = 'link.range'
    return [reason ? { id, own, verdict: 'error', reason } : { id, own, value: rows.length }]
  },
  deviations({ readings }) {
    const value = readings.get(STEP)?.value
    if (!value || !('reason' in value)) return []
    return [`The level range was not checked: ${value.reason}`]
  },
  spoilsLight: (evidence) => problemOf(evidence) ?? takenWhileWrong(evidence)
}
