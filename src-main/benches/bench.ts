import type { BenchSetup } from '@shared/benches/schema'
import type { Instrument } from '@shared/runs/run'
import type { Meter } from '../devices/meters/meter'
import type { Output } from '../devices/outputs/output'
import type { Scope } from '../devices/scopes/scope'
import type { Supply } from '../devices/supplies/supply'
import type { Clock } from '../support/clock'

/** An open output with its open instruments. */
export interface Bench {
  readonly setup: BenchSetup
  readonly instruments: Instrument[]
  readonly clock: Clock
  readonly output: Output
  /** Its readings carry the bench's correction, floor and uncertainty. */
  readonly meter?: Meter
  readonly scope?: Scope
  readonly supply?: Supply
  /** Closes every device, even if some fail to. */
  close(): Promise<void>
}
