import type { ReadingValue } from '@shared/runs/reading'
import { CENTER } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { meanOf } from '../../analysis/signal'
import type { Evidence, Step, StepContext } from '../check'
import { nearTopLevel, nearTopShare } from '../optical/range'
import { assertSeen, captureLight, findLevel, spanOver, widen } from './capture'
import { capturesItself } from './edge-step'

// A sensor that saturates gradually shortens a rise, and one trace cannot show that. The range check
// has the meter read a grey near the 90 % crossing, so the photodiode is shown the same grey.

const STEP = 'photodiode/linearity'
/** Whole cycles of 50 and 60 Hz hum. */
const CAPTURE = { durationS: 0.1, samples: 2000 }

const nearTop = (spec: Spec) => `gray:${nearTopLevel(spec)}`

async function readLevels(context: StepContext): Promise<ReadingValue> {
  await context.show('black')
  const black = await findLevel(context)
  await context.show('white')
  const white = await findLevel(context)
  assertSeen(context.bench, black, white)
  // All on one range, so that the scope's own offset and gain cancel.
  const span = widen(spanOver(black, white), 0.15)
  const voltsOn = async (pattern: string) => {
    await context.show(pattern)
    return meanOf((await captureLight(context, { span, ...CAPTURE })).signal.values)
  }
  const whiteV = await voltsOn('white')
  const grayV = await voltsOn(nearTop(context.spec))
  return { kind: 'numbers', values: { whiteV, grayV, blackV: await voltsOn('black') } }
}

export const linearityStep = (spec: Spec): Step => ({
  id: STEP,
  title: 'Hold the photodiode against the meter',
  phase: 'bench',
  aim: { sensor: 'photodiode', point: CENTER },
  pattern: nearTop(spec),
  estimateMs: 10_000,
  obstacle: (bench) =>
    capturesItself(bench) ? undefined : 'It needs a scope and an output that can switch pictures.',
  take: readLevels
})

/**
 * The share of a time by which the photodiode's bend could move it; undefined unless both sensors
 * read the grey. An exponential edge spends ln 9 time constants between its crossings, and ln r
 * fewer if its last tenth is squeezed r times.
 */
export function bendShare(evidence: Evidence): number | undefined {
  const { whiteV, grayV, blackV } = evidence.readings.value(STEP, 'numbers')?.values ?? {}
  const byMeter = nearTopShare(evidence)
  if (whiteV === undefined || grayV === undefined || blackV === undefined || !byMeter)
    return undefined
  const squeeze = (whiteV - grayV) / (whiteV - blackV) / (1 - byMeter)
  return squeeze > 0 ? Math.min(1, Math.abs(Math.log(squeeze)) / Math.log(9)) : 1
}
