import { constants, existsSync } from 'node:fs'
import { chmod, copyFile, mkdir, mkdtemp, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { fileError } from '../../support/files'
import { runIdsIn, unlessDamaged } from './damage'
import { storageError } from './failures'
import { migrate, readVersion } from './migrate'
import { MIGRATIONS } from './schema'
import { SqliteFile } from './sqlite'
import { storePath } from './store'

/** A backup or a damaged store, open for its runs to be read. */
export interface WorkingCopy {
  file: SqliteFile
  runIds: string[]
}

async function copyInto(folder: string, path: string): Promise<string> {
  const copyPath = storePath(folder)
  // A store that was copied by hand keeps its last commits in the log beside it.
  for (const ending of ['', '-wal'].filter((ending) => existsSync(path + ending))) {
    await copyFile(path + ending, copyPath + ending, constants.COPYFILE_FICLONE)
    await chmod(copyPath + ending, 0o600)
  }
  return copyPath
}

/**
 * Opens a copy in the data folder, since an old file has to be migrated and the original must not
 * change. `work` gets nothing if the file is empty, or too damaged to list its runs.
 */
export async function withWorkingCopy<T>(
  dataDir: string,
  path: string,
  work: (copy: WorkingCopy | undefined) => T | Promise<T>
): Promise<T> {
  const found = await stat(path).catch((error) => Promise.reject(fileError('read', path, error)))
  if (!found.isFile()) throw fileError('read', path, { code: 'EISDIR' })
  let folder: string | undefined
  let file: SqliteFile | undefined
  const open = (copyPath: string) => {
    file = new SqliteFile(copyPath, 0)
    if (readVersion(file, path, MIGRATIONS.length) === 0) return undefined
    migrate(file, copyPath, MIGRATIONS)
    return { file, runIds: runIdsIn(file) }
  }
  try {
    await mkdir(dataDir, { recursive: true })
    folder = await mkdtemp(join(dataDir, '.restore-'))
    const copyPath = await copyInto(folder, path)
    return await work(unlessDamaged(() => open(copyPath)))
  } catch (error) {
    throw storageError('restore into', dataDir, error)
  } finally {
    file?.close()
    if (folder) await rm(folder, { recursive: true, force: true })
  }
}
