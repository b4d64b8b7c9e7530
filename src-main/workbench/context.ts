import type { BenchLibrary } from '../benches/library'
import type { DisplayHost } from '../devices/outputs/display/host'
import type { PlanLibrary } from '../specs/plans'
import type { SpecLibrary } from '../specs/library'
import type { RunStore } from '../runs/store/store'
import type { BenchAccess } from './bench-access'

/** What only some hosts can do. */
export interface Host {
  /** Full-screen windows on the PC's monitors, which only the desktop app has. */
  displays?: DisplayHost
  /** Called as a run starts and ends, to keep the PC awake and guard quitting. */
  onRunActive?(active: boolean): void
}

/** What the services share. */
export interface Context {
  dataDir: string
  host: Host
  specs: SpecLibrary
  plans: PlanLibrary
  benches: BenchLibrary
  access: BenchAccess
  /** Opened on first use, so that a command that needs no runs touches no database. */
  store(): RunStore
  /** Registers work for when the workbench closes; the last registered runs first. */
  onClose(cleanUp: () => void | Promise<void>): void
}
