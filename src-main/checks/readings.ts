import type { Reading, ReadingValue } from '@shared/runs/reading'
import type { Position } from '@shared/spec/positions'
import type { Unmeasured } from './outcome'
import { idInMode } from './in-mode'

type ValueOf<Kind> = Extract<ReadingValue, { kind: Kind }>

/** One id for each pattern at each position, so that a reading serves every check that needs it. */
export const lightStepId = (pattern: string, at: Position, mode?: string): string =>
  idInMode(`light/${pattern}/${at.x.toFixed(4)},${at.y.toFixed(4)}`, mode)

/** The capture of one transition, between levels of the panel's own depth. */
export const edgeStepId = (fromLevel: number, toLevel: number, mode?: string): string =>
  idInMode(`edge/${fromLevel}-${toLevel}`, mode)

/** Where a long step keeps its progress. */
export const SO_FAR = '/so-far'
/** Where a retake that gave nothing usable is kept, beside the reading that still counts. */
export const FAILED_RETAKE = '/failed-retake'

/** Whether a reading is kept beside a step's own, and so never counts. */
export const isAside = ({ stepId }: Reading): boolean =>
  stepId.endsWith(SO_FAR) || stepId.endsWith(FAILED_RETAKE)

/** Whether a limit may rest on a reading of the panel's light: a spot, an edge or a viewing sweep. */
export const isOfLight = (reading: Reading): boolean =>
  !isAside(reading) &&
  !('reason' in reading.value) &&
  (reading.value.kind === 'light' || /^(edge|viewing)\//.test(reading.stepId))

/** The reading that counts for each step: its last attempt. */
export class Readings {
  /** Every attempt, in the order taken. */
  readonly history: Reading[] = []
  private readonly latest = new Map<string, Reading>()

  constructor(readings: Iterable<Reading> = []) {
    for (const reading of readings) this.add(reading)
  }

  add(reading: Reading): void {
    this.history.push(reading)
    this.latest.set(reading.stepId, reading)
  }

  get(stepId: string): Reading | undefined {
    return this.latest.get(stepId)
  }

  all(): Reading[] {
    return [...this.latest.values()]
  }

  /** Undefined if the step was not taken, was skipped or failed. */
  value<Kind extends ReadingValue['kind']>(stepId: string, kind: Kind): ValueOf<Kind> | undefined {
    const value = this.latest.get(stepId)?.value
    return value?.kind === kind ? (value as ValueOf<Kind>) : undefined
  }

  /** The last checkpoint of a step that was broken off. Once the step is done, a retake starts afresh. */
  soFar<Kind extends ReadingValue['kind']>(stepId: string, kind: Kind): ValueOf<Kind> | undefined {
    const last = this.history
      .filter((reading) => [stepId, stepId + SO_FAR].includes(reading.stepId))
      .filter(({ value }) => !('reason' in value))
      .at(-1)
    return last?.stepId === stepId ? undefined : this.value(stepId + SO_FAR, kind)
  }

  /** Why a result that needs these steps has no value. `what` names them, as in "black at the centre". */
  whyMissing(stepIds: string[], what: string): Unmeasured {
    const values = stepIds.map((id) => this.latest.get(id)?.value)
    const failed = values.find((value) => value?.kind === 'error')
    if (failed) return { verdict: 'error', reason: failed.reason }
    const skipped = values.find((value) => value?.kind === 'skipped')
    return { verdict: 'not-measured', reason: skipped?.reason ?? `No reading of ${what}.` }
  }
}
