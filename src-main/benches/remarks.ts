import type { BenchSetup, InstrumentRole } from '@shared/benches/schema'
import type { Instrument } from '@shared/runs/run'

/** An instrument may be used until its due date ends, in the lab's own time zone. */
export const isOverdue = (due: string | undefined, at: Date): boolean =>
  due !== undefined && at > new Date(`${due}T23:59:59.999`)

export function overdueRemark(
  role: InstrumentRole,
  setup: BenchSetup,
  now: Date
): string | undefined {
  const due = setup[role]?.calibrationDue
  if (!isOverdue(due, now)) return undefined
  return `The ${role}'s calibration was due on ${due}. Have it calibrated, and enter the new date.`
}

export const untestedRemarks = (instruments: Instrument[]): string[] =>
  instruments
    .filter(({ untested }) => untested)
    .map(
      ({ role, model }) =>
        `The ${role}, ${model}, is an untested model: its driver was written for others. Check its readings against its own display.`
    )

/** What keeps an instrument's results from carrying full weight. */
export function remarksOn(role: InstrumentRole, setup: BenchSetup, now: Date): string[] {
  const stated = setup[role]
  return [
    overdueRemark(role, setup, now),
    !stated?.calibrationDue && 'No calibration due date is stated.',
    stated?.accuracyPercent === undefined &&
      'No accuracy is stated, so uncertainties are unknown and guarded acceptance cannot pass.',
    role === 'meter' &&
      setup.meter?.floorCdM2 === undefined &&
      "No floor is stated, so a black under the meter's range may be taken at face value."
  ].filter((remark) => typeof remark === 'string')
}
