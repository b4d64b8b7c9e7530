import { BenchError } from '@shared/errors'
import type { BenchLibrary } from '../benches/library'
import type { DisplayHost } from '../devices/outputs/display/host'
import { oneAtATime } from '../support/turns'
import type { BenchLease, LeaseRequest } from './bench-lease'

export interface BenchRequest extends LeaseRequest {
  /** Who holds the bench. A run cannot be displaced; the others can. */
  holder: 'run' | 'generator' | 'bring-up'
  /** Called when another holder takes the bench, before it is closed. */
  onDisplaced?(): void | Promise<void>
}

/** Lends the hardware to one holder at a time. */
export class BenchAccess {
  private held?: { request: BenchRequest; lease: BenchLease }
  private readonly inTurn = oneAtATime()

  constructor(
    private readonly benches: BenchLibrary,
    private readonly displays?: DisplayHost,
    private readonly onUse?: () => void
  ) {}

  get isHeldByRun(): boolean {
    return this.held?.request.holder === 'run'
  }

  acquire(request: BenchRequest): Promise<BenchLease> {
    this.onUse?.()
    return this.inTurn(() => this.lend(request))
  }

  /** For work that opens instruments itself, such as a connection test. No run starts meanwhile. */
  withInstruments<T>(work: () => Promise<T>): Promise<T> {
    this.onUse?.()
    return this.inTurn(async () => {
      // The generator holds only the output, and may be showing the pattern that is to be read.
      if (!this.held?.request.outputOnly) await this.free()
      return work()
    })
  }

  /** Frees the devices for a connection test or a new holder, unless a run has them. */
  async free(): Promise<void> {
    const { held } = this
    if (this.isHeldByRun)
      throw new BenchError('busy', 'A run is using the bench. Finish or cancel it first.')
    try {
      await held?.request.onDisplaced?.()
    } finally {
      await held?.lease.release()
    }
  }

  close(): Promise<void> {
    return this.inTurn(async () => this.held?.lease.release())
  }

  private async lend(request: BenchRequest): Promise<BenchLease> {
    await this.free()
    // The drivers and the simulator are most of the program, and start-up needs neither.
    const { openLease } = await import('./bench-lease')
    const { benches, displays } = this
    const onReleased = () => (this.held = undefined)
    const lease = await openLease(request, { benches, displays, onReleased })
    this.held = { request, lease }
    return lease
  }
}
