import type { Operator } from '@shared/runs/prompt'
import type { Light } from '@shared/runs/reading'
import type { MeterOption, MeterSetup } from '@shared/benches/schema'
import type { Clock } from '../../support/clock'
import type { Admit, Device } from '../device'
import type { SerialSettings, Wire } from '../transports/wire'
import type { StartSpotread } from './spotread/program'

export interface Meter extends Device {
  /** A person reads it, so it gives no live value and is asked only when a reading counts. */
  readonly typed: boolean
  /** Does whatever this meter needs before a run; nothing, for some. */
  zero(): Promise<void>
  /**
   * Always in cd/m². Over range rejects with the fault `range`. Under range gives `belowFloor`:
   * with whatever the meter said from a driver, and with the floor itself from a bench.
   */
  read(): Promise<Light>
}

/** What a driver may use. Each wire that it opens is closed for it if it then fails. */
export interface MeterContext {
  setup: MeterSetup
  clock: Clock
  operator: Operator
  admit: Admit
  /** Opens the bench's port with the driver's `serial` settings, or the bench's own. */
  openPort(): Promise<Wire>
  startSpotread: StartSpotread
}

export interface MeterDriver {
  title: string
  /** The maker's line settings, for a meter on a serial port. */
  serial?: SerialSettings
  /** The fields of a bench's meter that only some drivers use, beyond those of a serial port. */
  options?: MeterOption[]
  /** The USB ids that only this kind of meter has, as in `132b:210d`, with each model's name. */
  usbIds?: Record<string, string>
  /** No model reports under range above this. It stands in when the bench states no floor. */
  underRangeCdM2?: number
  open(context: MeterContext): Promise<Meter>
}
