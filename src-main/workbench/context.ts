import { BenchLibrary } from '../benches/library'
import type { DisplayHost } from '../devices/outputs/display/host'
import { RunStore } from '../runs/store/store'
import { SpecLibrary } from '../specs/library'
import { PlanLibrary } from '../specs/plans'
import { BenchAccess } from './bench-access'

/** What only some hosts can do. */
export interface Host {
  /** Full-screen windows on the PC's monitors, which only the desktop app has. */
  displays?: DisplayHost
  /** Called before a device is opened, after which the process must not end abruptly. */
  onBenchUse?(): void
  /** Called as a run starts and ends, to keep the PC awake and guard quitting. */
  onRunActive?(active: boolean): void
  /** Called as a screen comes to hold edits that are not saved, and as it ceases to. */
  onUnsaved?(unsaved: boolean): void
}

type CleanUp = () => void | Promise<void>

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
  /** Registers work for `close`; the last registered runs first. */
  onClose(cleanUp: CleanUp): void
  close(): Promise<void>
}

/** One failure must not keep the panel powered or the store open, so all of them run. */
async function runAll(cleanUps: CleanUp[]): Promise<void> {
  const failures: unknown[] = []
  for (const cleanUp of cleanUps) {
    try {
      await cleanUp()
    } catch (error) {
      failures.push(error)
    }
  }
  if (failures.length) throw failures[0]
}

export function createContext(dataDir: string, host: Host = {}): Context {
  let store: RunStore | undefined
  const benches = new BenchLibrary(dataDir)
  const access = new BenchAccess(benches, host.displays, host.onBenchUse)
  const cleanUps: CleanUp[] = [() => access.close(), () => store?.close()]
  return {
    dataDir,
    host,
    specs: new SpecLibrary(dataDir),
    plans: new PlanLibrary(dataDir),
    benches,
    access,
    store: () => (store ??= new RunStore(dataDir)),
    onClose: (cleanUp) => cleanUps.unshift(cleanUp),
    close: () => runAll(cleanUps.splice(0))
  }
}
