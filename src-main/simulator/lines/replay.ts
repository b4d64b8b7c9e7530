import type { InstrumentRole } from '@shared/benches/schema'
import type { Traffic, TrafficEntry } from '../../benches/traffic-log'
import { latin1 } from './emulator'
import type { Emulator, Send } from './emulator'

/**
 * Plays one instrument's side of a traffic log: the same bytes in the same pieces, for as long as
 * the driver sends what it sent then. At the first difference, or a logged unplug, it hangs up.
 */
export class ReplayEmulator implements Emulator {
  /** How the driver departed from the log, if it has. */
  mismatch?: string
  private readonly entries: TrafficEntry[]
  private next = 0

  constructor({ entries }: Traffic, role: InstrumentRole) {
    this.entries = entries.filter((entry) => entry.role === role)
  }

  get finished(): boolean {
    return this.next === this.entries.length
  }

  greet(send: Send): void {
    while (this.entries[this.next]?.event === 'received')
      send(latin1(this.entries[this.next++]?.text ?? ''))
  }

  receive(bytes: Uint8Array, send: Send): Promise<void> {
    const sent = Buffer.from(bytes).toString('latin1')
    const logged = this.entries[this.next]
    if (logged?.event !== 'sent' || logged.text !== sent) {
      this.mismatch = `The driver sent ${JSON.stringify(sent)} where the log has ${JSON.stringify(logged?.text ?? 'ended')}.`
      return Promise.reject(new Error(this.mismatch))
    }
    this.next++
    this.greet(send)
    if (this.entries[this.next]?.event !== 'disconnected') return Promise.resolve()
    this.next++
    return Promise.reject(new Error('The instrument was unplugged here.'))
  }
}
