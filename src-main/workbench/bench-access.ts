import type { BenchSetup } from '@shared/benches/schema'
import type { Operator } from '@shared/runs/prompt'
import type { Simulation } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import type { Bench } from '../benches/bench'
import type { BenchLibrary } from '../benches/library'
import type { DisplayHost } from '../devices/outputs/display/host'

export interface BenchRequest {
  /** `sim`, a saved bench's name, a bench file, or a set-up itself. */
  bench: string | BenchSetup
  spec: Spec
  /** Who holds the bench, for the message that others get. A run cannot be displaced. */
  holder: 'run' | 'generator' | 'bring-up'
  simulation?: Simulation
  /** Asked for typed readings and manual patterns. */
  operator: Operator
  /** Opens the output alone, and leaves the instruments closed. */
  outputOnly?: boolean
  /** Called when another holder takes the bench, before it is closed. */
  onDisplaced?(): void | Promise<void>
}

export interface BenchLease {
  bench: Bench
  release(): Promise<void>
}

/** Lends the hardware to one holder at a time. */
export class BenchAccess {
  constructor(
    readonly benches: BenchLibrary,
    readonly displays?: DisplayHost
  ) {}

  acquire(request: BenchRequest): Promise<BenchLease> {
    throw new Error(request.holder)
  }

  async close(): Promise<void> {}
}
