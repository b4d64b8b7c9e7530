import type { Result } from '@shared/runs/result'
import type { Limit } from '@shared/spec/schema'

/** A result before it is judged. */
export type Outcome = {
  id: string
  /** For a result that the check defines itself. A limit that the check answers for overrides it. */
  own?: Pick<Limit, 'title' | 'unit' | 'min' | 'typ' | 'max'> & { method: string }
} & (Measured | Unmeasured)

export interface Measured extends Pick<Result, 'uncertainty' | 'bound' | 'standIn' | 'reason'> {
  value: number
}

export interface Unmeasured {
  verdict: 'not-measured' | 'error'
  reason: string
}

/** The reading is there, but the bench is to blame for it. */
export const unusable = (reason: string): Unmeasured => ({ verdict: 'error', reason })
