import type { ReadingValue } from '@shared/runs/reading'
import { limitsOf, magnitudeOf, signOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { signDoubt } from '@shared/spec/signs'
import type { Bench } from '../../benches/bench'
import { channelSign, railChannel, railLimits } from '../../benches/rails'
import type { Evidence, Step, StepContext } from '../check'
import { unusable } from '../outcome'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import { idInMode, titleInMode } from '../in-mode'
import { askNumbers, leastTyped, unlessUncertain } from '../guided/typed'
import { leftDimmed } from '../optical/dimming'
import { outsideRange } from './operating-range'

type SupplyLimit = LimitOf<'supply'>

/** Where the datasheet names no pattern for a figure, white is the one that stays up anyway. */
const UNNAMED_PATTERN = 'white'
/** Less than these would meet any maximum, but means that nothing is connected. */
const LEAST_MA = 1
const LEAST_V = 0.5
const MOST_V = 100
/** No working panel draws under these shares of its typical value or, without one, its maximum. */
const LEAST_SHARE = { typ: 1 / 3, max: 1 / 5 }
/** A supply set to the very end of the range may read back just outside it. */
const READBACK_SLACK = 0.01
const SUPPLY_DEADLINE_MS = 30_000

export const railTitle = (spec: Spec, rail: string): string =>
  `${(spec.rails.find(({ id }) => id === rail)?.title ?? 'rail').toLowerCase()} (${rail.toUpperCase()})`

const steadyLimits = (spec: Spec): SupplyLimit[] =>
  limitsOf(spec, 'supply').filter(({ method }) => !['inrush', 'ripple'].includes(method.quantity))

const patternsOf = ({ method }: SupplyLimit): string[] => [
  method.pattern ?? UNNAMED_PATTERN,
  ...(method.typPattern ? [method.typPattern] : [])
]

const stepIdOf = ({ method, mode }: SupplyLimit, pattern: string): string =>
  idInMode(`supply/${method.rail}/${pattern}`, mode)

const channelOf = (bench: Bench, rail: string): number | undefined =>
  bench.supply && railChannel(bench.setup, rail)

async function askRail(context: StepContext, rail: string): Promise<ReadingValue> {
  const currents = steadyLimits(context.spec).filter(
    ({ method }) => method.rail === rail && method.quantity === 'current'
  )
  const leastMa = Math.max(
    LEAST_MA,
    ...currents.map((limit) => leastTyped(magnitudeOf(limit)) ?? 0)
  )
  const [voltage] = railLimits(context.spec, rail, 'voltage')
  const span = magnitudeOf({ min: LEAST_V, max: MOST_V }, signOf(voltage))
  const text = `Measure the ${railTitle(context.spec, rail)} at the panel's connector.`
  const values = await askNumbers(context, text, [
    {
      id: `${rail}.volts`,
      label: 'Voltage',
      unit: 'V',
      least: span.min,
      most: span.max,
      limit: voltage
    },
    {
      id: `${rail}.milliamps`,
      label: 'Current',
      unit: 'mA',
      least: leastMa,
      most: 20_000,
      limit: currents[0] && magnitudeOf(currents[0])
    }
  ])
  const { [`${rail}.volts`]: volts = 0, [`${rail}.milliamps`]: milliamps = 0 } = values
  return { kind: 'numbers', values: { volts, milliamps } }
}

async function readRail(context: StepContext, rail: string): Promise<ReadingValue> {
  const { supply, setup } = context.bench
  const channel = channelOf(context.bench, rail)
  if (!supply || channel === undefined) return askRail(context, rail)
  const { volts, amps, limiting } = await context.during(
    supply.identity.model,
    SUPPLY_DEADLINE_MS,
    () => supply.measure(channel)
  )
  const values = {
    volts: channelSign(setup, channel) * volts,
    milliamps: amps * 1000,
    limiting: Number(limiting)
  }
  const { accuracyPercent, accuracyMa = 0 } = setup.supply ?? {}
  if (accuracyPercent === undefined) return { kind: 'numbers', values }
  const share = accuracyPercent / 100
  const uncertainties = { volts: volts * share, milliamps: values.milliamps * share + accuracyMa }
  return { kind: 'numbers', values, uncertainties }
}

export const steadySteps = (spec: Spec): Step[] =>
  steadyLimits(spec).flatMap((limit) =>
    patternsOf(limit).map((pattern): Step => {
      const { rail } = limit.method
      return {
        id: stepIdOf(limit, pattern),
        title: titleInMode(
          spec,
          `Voltage and current of ${rail.toUpperCase()} on ${pattern}`,
          limit.mode
        ),
        phase: 'power',
        mode: limit.mode,
        pattern,
        limitId: limit.id,
        estimateMs: 2000,
        source: (bench) =>
          channelOf(bench, rail) ? (bench.supply?.identity.model ?? '') : 'typed in',
        take: (context) => readRail(context, rail)
      }
    })
  )

/** The most that a limit's rail was seen to draw while running. */
export function steadyMilliamps(
  { spec, readings }: Evidence,
  { method, mode }: SupplyLimit
): number {
  const drawn = steadyLimits(spec)
    .filter((limit) => limit.method.rail === method.rail && limit.mode === mode)
    .flatMap((limit) => patternsOf(limit).map((pattern) => stepIdOf(limit, pattern)))
    .map((stepId) => readings.value(stepId, 'numbers')?.values.milliamps ?? 0)
  return Math.max(0, ...drawn)
}

/** Why a current or a power is not that of a panel that runs as the datasheet asks. */
function otherConditions(
  evidence: Evidence,
  limit: SupplyLimit,
  volts: number,
  value: number
): string | undefined {
  const { spec } = evidence
  const { min, typ, max, method } = magnitudeOf(limit)
  const outside = outsideRange(spec, method.rail, volts, READBACK_SLACK)
  if (outside) return `${outside} Set the supply, check the leads, and retake.`
  const lights = spec.rails.some(({ id, role }) => id === method.rail && role === 'backlight')
  if (lights && leftDimmed(evidence))
    return 'The backlight may have been left dimmed. Retake the step that sets it back to 100 %, and then this one.'
  const least = typ ? LEAST_SHARE.typ * typ : LEAST_SHARE.max * (max ?? 0)
  if (min !== undefined || value >= least) return undefined
  return "It is far under the datasheet's value. Check that the panel runs at full brightness, and the meter's range or shunt. If it is right, state it as typ in the spec."
}

function measure(evidence: Evidence, limit: SupplyLimit, pattern: string): Measured | Unmeasured {
  const doubt = signDoubt(evidence.spec, limit)
  if (doubt) return { verdict: 'not-measured', reason: doubt }
  const stepId = stepIdOf(limit, pattern)
  const reading = evidence.readings.value(stepId, 'numbers')
  const { volts, milliamps, limiting } = reading?.values ?? {}
  if (volts === undefined || milliamps === undefined)
    return evidence.readings.whyMissing([stepId], limit.title.toLowerCase())
  const { volts: voltsU, milliamps: milliampsU } = reading?.uncertainties ?? {}
  const { quantity, rail } = limit.method
  const held = 'The supply was at its current limit.'
  if (quantity === 'voltage')
    return limiting ? unusable(held) : { value: volts, uncertainty: voltsU }
  if (milliamps < LEAST_MA) {
    const reason = `No current flows on ${rail.toUpperCase()}. Check the wiring and which channel of the supply feeds it.`
    return unusable(reason)
  }
  const known = voltsU !== undefined && milliampsU !== undefined
  const wattsU = known ? Math.hypot(voltsU * milliamps, milliampsU * volts) / 1000 : undefined
  // Some datasheets print the current of a negative rail with a sign.
  const sign = signOf(limit)
  const measured =
    quantity === 'current'
      ? { value: sign * milliamps, uncertainty: milliampsU }
      : { value: (sign * Math.abs(volts) * milliamps) / 1000, uncertainty: wattsU }
  if (limiting) return { ...measured, bound: sign > 0 ? 'at-least' : 'at-most', reason: held }
  const reason = otherConditions(evidence, limit, volts, Math.abs(measured.value))
  return reason ? { ...measured, standIn: true, reason } : unlessUncertain(measured)
}

/** A typical value that is stated on another pattern than the limit gets a result of its own. */
export const steadyResults = (evidence: Evidence): Outcome[] =>
  steadyLimits(evidence.spec).flatMap((limit) =>
    patternsOf(limit).map((pattern, index): Outcome => {
      const measured = measure(evidence, limit, pattern)
      if (index === 0) return { id: limit.id, ...measured }
      const { title, unit, typ } = limit
      const method = 'On the pattern of the typical value'
      const own = { title: `${title} on ${pattern}`, unit, typ, method }
      return { id: limit.id.replace(/(?=@)|$/, '.typical'), own, ...measured }
    })
  )
