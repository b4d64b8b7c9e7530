import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { BackupFile } from '@shared/records/transfers'

export const BACKUP_ENDING = '.pbbackup'

const folderIn = (dataDir: string): string => join(dataDir, 'backups')

/** A new name in the data folder's own `backups`. */
export function backupPath(dataDir: string, label = 'backup'): string {
  const time = new Date().toISOString().replace(/[:.]/g, '-')
  return join(folderIn(dataDir), `${time}-${label}${BACKUP_ENDING}`)
}

/** Newest first. */
export function listBackups(dataDir: string): BackupFile[] {
  const folder = folderIn(dataDir)
  const names = existsSync(folder) ? readdirSync(folder) : []
  return names
    .filter((name) => name.toLowerCase().endsWith(BACKUP_ENDING))
    .map((name) => {
      const path = join(folder, name)
      const { size, mtime } = statSync(path)
      return { name, path, sizeBytes: size, writtenAt: mtime.toISOString() }
    })
    .sort((a, b) => b.writtenAt.localeCompare(a.writtenAt))
}
