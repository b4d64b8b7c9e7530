import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { writeFileAtomic } from '../../support/files'
import type { SqliteFile } from './sqlite'

interface KeptFile {
  /** From the data folder, with forward slashes. */
  name: string
  body: Uint8Array
}

/** What a backup carries beside the runs. The shared database's password is never among it. */
const KEPT = ['lab.json', 'specs', 'plans.json', 'benches', 'mappings.json']

/** Also keeps a name in a backup from reaching outside the data folder. */
const isKept = (parts: string[]): boolean =>
  KEPT.includes(parts[0] ?? '') && parts.every((part) => /^[^.\\:][^\\:]*$/.test(part))

/** Follows links, as the libraries do: a lab may link `specs` to a folder that it shares. */
function filesUnder(dataDir: string, folder: string[]): KeptFile[] {
  return readdirSync(join(dataDir, ...folder)).flatMap((name) => {
    const parts = [...folder, name]
    const path = join(dataDir, ...parts)
    const found = isKept(parts) ? statSync(path, { throwIfNoEntry: false }) : undefined
    if (found?.isDirectory()) return filesUnder(dataDir, parts)
    return found?.isFile() ? [{ name: parts.join('/'), body: readFileSync(path) }] : []
  })
}

export function addFiles(backup: SqliteFile, dataDir: string): void {
  backup.transaction('IMMEDIATE', () => {
    backup.exec('DROP TABLE IF EXISTS file.files; CREATE TABLE file.files (name TEXT, body BLOB)')
    for (const { name, body } of filesUnder(dataDir, []))
      backup.run('INSERT INTO files VALUES (?, ?)', name, body)
  })
}

export function filesIn(backup: SqliteFile): KeptFile[] {
  // The backup made before a migration holds only the runs.
  if (!backup.value("SELECT 1 FROM file.sqlite_schema WHERE name = 'files'")) return []
  return backup
    .all<{ name: string; body: ArrayBuffer | null }>('SELECT name, body FROM files')
    .map(({ name, body }) => ({ name, body: new Uint8Array(body ?? new ArrayBuffer(0)) }))
}

/** Writes those that are missing, and gives their names. A file that exists is newer, and stays. */
export async function restoreFiles(dataDir: string, files: KeptFile[]): Promise<string[]> {
  const missing = files.filter(
    ({ name }) => isKept(name.split('/')) && !existsSync(join(dataDir, name))
  )
  for (const { name, body } of missing) await writeFileAtomic(join(dataDir, name), body)
  return missing.map(({ name }) => name)
}
