import { extname } from 'node:path'
import { InputError } from '@shared/errors'
import type { BackupOutcome } from '@shared/records/transfers'
import { addFiles } from './backup-files'
import { BACKUP_ENDING } from './backup-folder'
import { copyDatabase } from './copy'
import { damagedRunsIn } from './damage'
import { isDamage, storageError } from './failures'
import { SqliteFile } from './sqlite'
import type { RunStore } from './store'

/** Writes one file: a copy of the store, with the specs, plans and benches in a table of their own. */
export function backUp(store: RunStore, path: string): BackupOutcome {
  // The ending also keeps a slip from overwriting the store or a report.
  if (extname(path).toLowerCase() !== BACKUP_ENDING)
    throw new InputError(`Name a folder that exists, or a file that ends in ${BACKUP_ENDING}.`)
  const outcome: BackupOutcome = { path, runs: 0, damaged: [] }
  const complete = (draft: string) => {
    const copy = new SqliteFile(draft, 0)
    try {
      addFiles(copy, store.dataDir)
      outcome.runs = copy.value<number>('SELECT count(*) FROM runs') ?? 0
      // Found now, damage can still be mended from an earlier backup.
      outcome.damaged = damagedRunsIn(copy)
    } finally {
      copy.close()
    }
  }
  store.database.using((file) => {
    try {
      copyDatabase(file, path, complete)
    } catch (error) {
      // Damage lies in the store, which `using` names.
      throw isDamage(error) ? error : storageError('write the backup', path, error)
    }
  })
  return outcome
}
