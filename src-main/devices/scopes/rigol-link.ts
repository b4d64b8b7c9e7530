import { BenchError } from '@shared/errors'
import { decimal } from '../transports/numbers'
import type { Scpi } from '../transports/scpi'
import { counted } from './block'

const RETRY_MS = 50
const BUSY_MS = 5000

/** A busy DHO drops settings with no error, and has no data for about a screen time after it stops. */
export class RigolLink {
  /** That of the latest capture, which sets how long the scope may be busy. */
  recordS = 0

  constructor(private readonly scpi: Scpi) {}

  /** For settings whose query gives back the very word that was set. */
  async confirm(...settings: string[]): Promise<void> {
    for (const setting of settings) {
      const [header, value = ''] = setting.split(' ')
      await this.confirmBy(setting, `${header}?`, value)
    }
  }

  async confirmBy(command: string, query: string, expected: string): Promise<void> {
    const attempt = async () => {
      await this.scpi.write(command)
      return this.scpi.query(
        query,
        (reply) => reply.toUpperCase() === expected || decimal(reply) === Number(expected)
      )
    }
    if (await this.retry(attempt, (taken) => taken)) return
    throw new BenchError(
      'protocol',
      `${this.scpi.subject} did not take "${command}". Press its Default key and try again.`
    )
  }

  async data(byteCount: number): Promise<Buffer> {
    const block = await this.retry(
      () => this.scpi.block(':WAV:DATA?'),
      ({ length }) => length > 0
    )
    return counted(this.scpi, block, byteCount)
  }

  /** Gives the first good outcome, or the last one. */
  private async retry<T>(attempt: () => Promise<T>, isGood: (outcome: T) => boolean): Promise<T> {
    const { clock } = this.scpi
    const deadlineMs = clock.nowMs() + 1000 * this.recordS + BUSY_MS
    for (;;) {
      const outcome = await attempt()
      if (isGood(outcome) || clock.nowMs() >= deadlineMs) return outcome
      await clock.sleep(RETRY_MS)
    }
  }
}
