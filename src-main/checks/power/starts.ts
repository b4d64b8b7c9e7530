import type { ReadingValue } from '@shared/runs/reading'
import type { Check, StepContext } from '../check'
import { READING_MS, anchorPoint, readMeter } from '../light'
import { askYesNo } from '../yes-no'

const STEP = 'starts'
const CYCLES = 10
/** A panel with no video is all white or all black, so white must stand well above black. */
const LEAST_CONTRAST = 20

async function showsPicture(context: StepContext): Promise<boolean> {
  const { meter } = context.bench
  if (!meter || meter.typed) {
    await context.show('bars')
    return askYesNo(context, 'picture', 'Did the panel start, and does it show steady colour bars?')
  }
  await context.show('black')
  const black = await readMeter(context)
  await context.show('white')
  const white = await readMeter(context)
  return !white.belowFloor && white.luminanceCdM2 > LEAST_CONTRAST * black.luminanceCdM2
}

async function cycleAndLook(context: StepContext): Promise<ReadingValue> {
  let good = 0
  for (let cycle = 1; cycle <= CYCLES; cycle++) {
    await context.cyclePower()
    if (await showsPicture(context)) good++
    context.live({ label: `Good starts in ${cycle}`, value: good, unit: '', min: cycle })
  }
  return { kind: 'numbers', values: { good } }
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
  results({ readings }) {
    const method = `The panel must follow the pattern after each of ${CYCLES} power cycles`
    const own = { title: 'Good starts', unit: '', min: CYCLES, method }
    const value = readings.value(STEP, 'numbers')?.values.good
    const outcome =
      value === undefined ? readings.whyMissing([STEP], 'power cycles') : { value, uncertainty: 0 }
    return [{ id: 'starts.good', own, ...outcome }]
  }
}
