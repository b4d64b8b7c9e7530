import { chunk, compact, uniq } from 'es-toolkit'
import { InputError } from '@shared/errors'
import type { RestoreOutcome } from '@shared/records/transfers'
import { filesIn, restoreFiles } from './backup-files'
import { isStoreSound, setAside, unlessDamaged } from './damage'
import { mergeRecord } from './merge'
import type { MergeOutcome } from './merge'
import { readRecord, rowOf } from './rows'
import { RunStore, storePath } from './store'
import { withWorkingCopy } from './working-copy'
import type { WorkingCopy } from './working-copy'

/** Small enough that a run under way never waits long for the write lock. */
const RUNS_A_COMMIT = 10

/** Gives the ids of the runs that could be read, by what became of them. */
function mergeRuns(
  { file: source, runIds }: WorkingCopy,
  store: RunStore,
  onProgress?: (done: number) => void
): Record<MergeOutcome, string[]> {
  const merged: Record<MergeOutcome, string[]> = {
    added: [],
    updated: [],
    unchanged: [],
    conflict: []
  }
  const read = (id: string) => unlessDamaged(() => readRecord(source, rowOf(source, id)))
  const batches = chunk(runIds, RUNS_A_COMMIT)
  for (const [index, batch] of batches.entries()) {
    const records = compact(batch.map(read))
    store.database.write((file) => {
      for (const record of records) merged[mergeRecord(file, record)].push(record.run.id)
    })
    onProgress?.((index + 1) / batches.length)
  }
  return merged
}

/** Copies the settings whose names fit an SQL pattern, unless the store has its own. */
function mergeSettings({ file }: WorkingCopy, store: RunStore, pattern: string): void {
  const sql = 'SELECT name, value FROM settings WHERE name LIKE ?'
  const settings = unlessDamaged(() => file.all<{ name: string; value: string }>(sql, pattern))
  for (const { name, value } of settings ?? [])
    if (!store.setting(name)) store.saveSetting(name, value)
}

/** Takes what can still be read from the damaged store, such as the runs made since the backup. */
async function salvage(store: RunStore, path: string) {
  return withWorkingCopy(store.dataDir, path, (damaged) => {
    if (!damaged) return undefined
    mergeSettings(damaged, store, '%')
    const { added, updated } = mergeRuns(damaged, store)
    return { runIds: damaged.runIds, runs: added.length + updated.length }
  })
}

/** Adds what the data folder lacks of a backup. Nothing that it holds is removed or replaced. */
export function restore(
  dataDir: string,
  path: string,
  onProgress?: (done: number) => void
): Promise<RestoreOutcome> {
  return withWorkingCopy(dataDir, path, async (backup) => {
    const files = backup && unlessDamaged(() => filesIn(backup.file))
    if (!backup || !files)
      throw new InputError(
        `${path} is not a Panelbench backup, or is damaged. Nothing was changed. Try another backup.`
      )
    const aside = isStoreSound(storePath(dataDir)) ? undefined : setAside(storePath(dataDir))
    const store = new RunStore(dataDir)
    try {
      const { added, updated, unchanged, conflict } = mergeRuns(backup, store, onProgress)
      const salvaged = aside ? await salvage(store, aside) : undefined
      // Of a backup's settings, only the golden units hold on another station too.
      mergeSettings(backup, store, 'golden/%')
      const listed = uniq([...backup.runIds, ...(salvaged?.runIds ?? [])])
      return {
        added: added.length,
        updated: updated.length,
        unchanged: unchanged.length,
        conflicts: conflict,
        lost: listed.filter((id) => !store.findSummary(id)),
        files: await restoreFiles(dataDir, files),
        setAside: aside,
        salvaged: salvaged?.runs
      }
    } finally {
      store.close()
    }
  })
}
