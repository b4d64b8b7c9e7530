import { existsSync, readdirSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { InputError } from '@shared/errors'
import type { BackupFile } from '@shared/records/settings'
import { collectFiles } from './backup-files'
import { storageError } from './failures'
import { BACKUP_ENDING, copyDatabase } from './migrate'
import { SqliteFile } from './sqlite'
import type { RunStore } from './store'

/** Writes one file: a copy of the store, with the specs, plans and benches in a table of their own. */
export function backUp(store: RunStore, path: string): { path: string; runs: number } {
  // The ending also keeps a slip from overwriting the store or a report.
  if (extname(path).toLowerCase() !== BACKUP_ENDING)
    throw new InputError(`Name a folder that exists, or a file that ends in ${BACKUP_ENDING}.`)
  let runs = 0
  const addFiles = (draft: string) => {
    const copy = new SqliteFile(draft, 0)
    try {
      copy.transaction('IMMEDIATE', () => {
        copy.exec('DROP TABLE IF EXISTS file.files; CREATE TABLE file.files (name TEXT, body BLOB)')
        for (const { name, body } of collectFiles(store.dataDir))
          copy.run('INSERT INTO files VALUES (?, ?)', name, body)
      })
      runs = copy.value<number>('SELECT count(*) FROM runs') ?? 0
    } finally {
      copy.close()
    }
  }
  store.database.using((file) => {
    try {
      copyDatabase(file, path, addFiles)
    } catch (error) {
      throw storageError('write the backup', path, error)
    }
  })
  return { path, runs }
}

/** Those in the data folder, newest first. */
export function listBackups(dataDir: string): BackupFile[] {
  const folder = join(dataDir, 'backups')
  const names = existsSync(folder) ? readdirSync(folder) : []
  return names
    .filter((name) => name.endsWith(BACKUP_ENDING))
    .map((name) => {
      const path = join(folder, name)
      const { size, mtime } = statSync(path)
      return { name, path, sizeBytes: size, writtenAt: mtime.toISOString() }
    })
    .sort((a, b) => b.writtenAt.localeCompare(a.writtenAt))
}
