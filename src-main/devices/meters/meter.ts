import type { Light } from '@shared/runs/reading'
import type { Device } from '../device'

export interface Meter extends Device {
  /** A person reads it, so it gives no live value and is asked only when a reading counts. */
  readonly typed: boolean
  /** Does whatever this meter needs before a run; nothing, for some. */
  zero(): Promise<void>
  /** Always in cd/m². Over range rejects with the fault `range`; under range gives `belowFloor`. */
  read(): Promise<Light>
}
