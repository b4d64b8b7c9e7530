import { BenchError } from '@shared/errors'
import type { Answer, Operator, Prompt } from '@shared/runs/prompt'

/** The operator of a bring-up, who is only ever asked to do something and say when it is done. */
export class Instructions implements Operator {
  private pending?: { text: string; done(): void }
  /** Nobody is at the screen, and the panel must still be powered down. */
  private absent = false

  get text(): string | null {
    return this.pending?.text ?? null
  }

  async ask<P extends Prompt>(prompt: P): Promise<Extract<Answer, { kind: P['kind'] }>> {
    if (prompt.kind !== 'confirm')
      throw new BenchError(
        'unsupported',
        'Bring-up takes no typed readings. Use a bench with a connected instrument.'
      )
    if (!this.absent)
      await new Promise<void>((done) => (this.pending = { text: prompt.text, done }))
    return { kind: 'confirm' } as Extract<Answer, { kind: P['kind'] }>
  }

  confirm(): void {
    this.pending?.done()
    this.pending = undefined
  }

  setAbsent(absent: boolean): void {
    this.absent = absent
    if (absent) this.confirm()
  }
}
