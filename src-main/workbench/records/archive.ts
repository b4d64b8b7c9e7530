import { InputError, messageOf } from '@shared/errors'
import type { HistoryQuery, LotRun, LotSummary, RunSummary, Scope } from '@shared/records/history'
import type { RunRecord } from '@shared/records/record'
import { readConnection } from '../../runs/publish/connection'
import { SharedDatabase } from '../../runs/publish/shared'
import { UnknownRunError } from '../../runs/store/rows'
import type { RunStore } from '../../runs/store/store'

/** All the runs that a station can reach: its own, and those in the shared database. */
export class Archive {
  constructor(
    readonly dataDir: string,
    readonly store: () => RunStore,
    private readonly signal: AbortSignal
  ) {}

  async shared<T>(work: (shared: SharedDatabase) => Promise<T>): Promise<T> {
    const connection = await readConnection(this.dataDir)
    if (!connection)
      throw new InputError(
        'No shared database is set. Set one in Settings, or with "panelbench publish --to".'
      )
    return SharedDatabase.use(connection, this.signal, work)
  }

  /** The network is tried only for a run that this station does not have. */
  async record(reference: string): Promise<RunRecord> {
    const store = this.store()
    try {
      return store.getRecord(store.history.resolve(reference))
    } catch (unknown) {
      if (!(unknown instanceof UnknownRunError) || !(await readConnection(this.dataDir)))
        throw unknown
      return this.shared((shared) => shared.getRecord(reference)).catch((error) => {
        throw error instanceof InputError
          ? error
          : new InputError(`${unknown.message} ${messageOf(error)}`)
      })
    }
  }

  /** The run before the stress, if there was one and this station has it. */
  before({ run }: RunRecord): RunRecord | undefined {
    const id = run.stress?.beforeRunId
    return id && this.store().findSummary(id) ? this.store().getRecord(id) : undefined
  }

  async page(query: HistoryQuery, scope: Scope): Promise<RunSummary[]> {
    return scope === 'shared'
      ? this.shared((shared) => shared.page(query))
      : this.store().history.page(query)
  }

  async lots(scope: Scope): Promise<LotSummary[]> {
    return scope === 'shared' ? this.shared((shared) => shared.lots()) : this.store().history.lots()
  }

  /** Oldest first. Across stations, it includes this station's runs that are not yet published. */
  async lotRuns(lot: string, scope: Scope): Promise<LotRun[]> {
    const own = this.store().history.lotRuns(lot)
    if (scope === 'station') return own
    const published = await this.shared((shared) => shared.lotRuns(lot))
    const byId = new Map([...own, ...published].map((run) => [run.id, run]))
    return [...byId.values()].sort((a, b) => Date.parse(a.startedAt) - Date.parse(b.startedAt))
  }
}
