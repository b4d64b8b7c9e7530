import { BenchError } from '@shared/errors'
import { oneAtATime } from '../../support/turns'
import type { Line } from './line'

/** A harmless question whose answer cannot be mistaken for any other: the instrument's identity. */
export interface Marker {
  ask(): Promise<void>
  answer: RegExp
  timeoutMs: number
}

/**
 * Keeps questions and answers in step. Replies carry no sequence numbers, so after any failure a
 * late one may still be on its way. Instruments answer in order, though: all that arrives before
 * the answer to the marker is stale, and is dropped.
 */
export class Dialog {
  private readonly inTurn = oneAtATime()
  private inStep = false
  private unansweredMarkers = 0

  constructor(
    readonly line: Line,
    private readonly marker: Marker
  ) {}

  /** Gets in step, even with what an earlier program left behind, and gives the marker's answer. */
  identify(): Promise<RegExpExecArray> {
    return this.inTurn(() => this.getInStep())
  }

  /** Runs one exchange at a time, each on a line with nothing left over from the one before. */
  exchange<T>(work: () => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      if (!this.inStep) await this.getInStep()
      this.line.discard()
      this.inStep = false
      const result = await work()
      this.inStep = true
      return result
    })
  }

  /** Takes its turn without getting in step first, so the work must expect no answer. */
  interject(work: () => Promise<void>): Promise<void> {
    return this.inTurn(work)
  }

  private async getInStep(): Promise<RegExpExecArray> {
    const { answer, timeoutMs } = this.marker
    this.unansweredMarkers++
    await this.marker.ask()
    const match = await this.line.readMatch(answer, timeoutMs)
    try {
      while (--this.unansweredMarkers > 0) await this.line.readMatch(answer, timeoutMs)
    } catch (error) {
      // The instrument answers again, so the markers still missing never reached it.
      if (!(error instanceof BenchError && error.fault === 'timeout')) throw error
      this.unansweredMarkers = 0
    }
    this.inStep = true
    return match
  }
}
