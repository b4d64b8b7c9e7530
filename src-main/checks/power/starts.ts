import { BenchError } from '@shared/errors'
import type { ReadingValue } from '@shared/runs/reading'
import type { Check, Evidence, StepContext } from '../check'
import type { Measured, Unmeasured } from '../outcome'
import { READING_MS, anchorPoint, isDark, readMeter } from '../light'
import { askYesNo } from '../guided/yes-no'

const STEP = 'starts'
const CYCLES = 10
/** A panel with no video is all white or all black, so white must stand well above black. */
const PICTURE_CONTRAST = 20

async function operatorSeesPicture(context: StepContext): Promise<boolean> {
  await context.show('bars')
  return askYesNo(context, 'picture', 'Did the panel start, and does it show steady colour bars?')
}

async function showsPicture(context: StepContext): Promise<boolean> {
  const { meter } = context.bench
  if (!meter || meter.typed) return operatorSeesPicture(context)
  await context.show('black')
  const black = await readMeter(context)
  await context.show('white')
  const white = await readMeter(context)
  if (!isDark(white) && white.luminanceCdM2 > PICTURE_CONTRAST * black.luminanceCdM2) return true
  // A meter that was capped or knocked must not fail the panel.
  if (!(await operatorSeesPicture(context))) return false
  throw new BenchError(
    'range',
    "The panel shows a picture that the meter does not see. Check the meter's cap and aim."
  )
}

/** The count is kept after each cycle, so that a pause cannot forget a bad start. */
async function cycleAndLook(context: StepContext): Promise<ReadingValue> {
  let { cycles = 0, good = 0 } = context.readings.soFar(STEP, 'numbers')?.values ?? {}
  while (cycles < CYCLES) {
    await context.cyclePower()
    if (await showsPicture(context)) good++
    cycles++
    context.checkpoint({ kind: 'numbers', values: { cycles, good } })
    context.live({ label: `Good starts in ${cycles}`, value: good, unit: '', min: cycles })
  }
  return { kind: 'numbers', values: { good } }
}

function outcomeOf({ readings }: Evidence): Measured | Unmeasured {
  const value = readings.value(STEP, 'numbers')?.values.good
  if (value !== undefined) return { value, uncertainty: 0 }
  const { cycles = 0, good = 0 } = readings.soFar(STEP, 'numbers')?.values ?? {}
  if (good === cycles) return readings.whyMissing([STEP], 'power cycles')
  const reason = `It stopped with ${good} good starts in ${cycles}.`
  return { value: CYCLES - cycles + good, uncertainty: 0, bound: 'at-most', reason }
}

export const startsCheck: Check = {
  id: 'starts',
  title: 'Good starts',
  methods: [],
  steps: (spec) => [
    {
      id: STEP,
      title: `${CYCLES} power cycles`,
      phase: 'power',
      aim: { sensor: 'meter', point: anchorPoint(spec) },
      sensorOptional: true,
      limitId: 'starts.good',
      estimateMs: CYCLES * (3500 + 2 * READING_MS),
      take: cycleAndLook
    }
  ],
  results(evidence) {
    const method = `The panel must follow the pattern after each of ${CYCLES} power cycles`
    const own = { title: 'Good starts', unit: '', min: CYCLES, method }
    return [{ id: 'starts.good', own, ...outcomeOf(evidence) }]
  }
}
