import { dirname } from 'node:path'
import { InputError } from '@shared/errors'
import { backupPath } from './backup-folder'
import { copyDatabase } from './copy'
import { APPLICATION_ID } from './schema'
import type { SqliteFile } from './sqlite'

/** The file's version, which is 0 while it is empty. Refuses a file that is newer or not ours. */
export function readVersion(file: SqliteFile, path: string, newest: number): number {
  return file.transaction('DEFERRED', () => {
    const version = file.value<number>('PRAGMA file.user_version') ?? 0
    const ours = file.value('PRAGMA file.application_id') === APPLICATION_ID
    if (!ours && file.value('SELECT count(*) FROM file.sqlite_schema') !== 0)
      throw new InputError(`${path} is another program's database. It was left as it is.`)
    if (version > newest)
      throw new InputError(
        `${path} was written by a newer Panelbench (store version ${version}; this one knows ${newest}). It was left as it is. Update Panelbench, or choose another data folder.`
      )
    return version
  })
}

/** Brings a store up to date in one transaction, and only after a backup has been written. */
export function migrate(file: SqliteFile, path: string, migrations: readonly string[]): void {
  const found = readVersion(file, path, migrations.length)
  if (found === migrations.length) return
  if (found > 0) copyDatabase(file, backupPath(dirname(path), `version-${found}`))
  file.transaction('IMMEDIATE', () => {
    // Another process may have got there first.
    const done = readVersion(file, path, migrations.length)
    for (const script of migrations.slice(done)) file.exec(script)
    file.exec(`PRAGMA file.user_version = ${migrations.length}`)
  })
}
