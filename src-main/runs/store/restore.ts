import { constants, existsSync, renameSync } from 'node:fs'
import { chmod, copyFile, mkdir, mkdtemp, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { InputError } from '@shared/errors'
import type { RestoreOutcome } from '@shared/records/settings'
import { fileError } from '../../support/files'
import { restoreFiles } from './backup-files'
import { isDamage, storageError } from './failures'
import { mergeRecord } from './merge'
import { migrate, readVersion } from './migrate'
import { readRecord, rowOf } from './rows'
import { MIGRATIONS } from './schema'
import { SqliteFile } from './sqlite'
import { RunStore, storePath } from './store'

/** Small enough that a run under way never waits long for the write lock. */
const RUNS_A_COMMIT = 10

const isSound = (file: SqliteFile): boolean => file.value('PRAGMA file.quick_check(1)') === 'ok'

/** Reads every run, so that a damaged backup is refused before anything has changed. */
function verify(backup: SqliteFile, path: string, copyPath: string): string[] {
  if (readVersion(backup, path, MIGRATIONS.length) === 0 || !isSound(backup)) throw unusable(path)
  migrate(backup, copyPath, MIGRATIONS)
  const ids = backup.all<{ id: string }>('SELECT id FROM runs ORDER BY place').map(({ id }) => id)
  for (const id of ids) readRecord(backup, rowOf(backup, id))
  return ids
}

const unusable = (path: string): InputError =>
  new InputError(
    `${path} is not a Panelbench backup, or is damaged. Nothing was changed. Try another backup.`
  )

function isStoreSound(dataDir: string): boolean {
  let store: RunStore | undefined
  try {
    store = new RunStore(dataDir)
    return store.database.read(isSound)
  } catch (error) {
    if (isDamage(error)) return false
    throw error
  } finally {
    store?.close()
  }
}

/** A damaged store is never deleted: a specialist may yet get runs out of it. */
function setAside(dataDir: string): string {
  const path = storePath(dataDir)
  const aside = `${path}.damaged-${Date.now()}`
  try {
    for (const ending of ['', '-wal', '-shm'])
      if (existsSync(path + ending)) renameSync(path + ending, aside + ending)
  } catch (error) {
    throw fileError('write', path, error)
  }
  return aside
}

function mergeRuns(
  backup: SqliteFile,
  ids: string[],
  store: RunStore,
  onProgress?: (done: number) => void
) {
  const outcome = { added: 0, updated: 0, unchanged: 0, conflicts: [] as string[] }
  for (let start = 0; start < ids.length; start += RUNS_A_COMMIT) {
    const batch = ids.slice(start, start + RUNS_A_COMMIT)
    const records = batch.map((id) => readRecord(backup, rowOf(backup, id)))
    store.database.write((file) => {
      for (const record of records) {
        const merged = mergeRecord(file, record)
        if (merged === 'conflict') outcome.conflicts.push(record.run.id)
        else outcome[merged]++
      }
    })
    onProgress?.((start + batch.length) / ids.length)
  }
  // Of the store's settings, only the golden units hold on another station too.
  const sql = "SELECT name, value FROM settings WHERE name LIKE 'golden/%'"
  for (const { name, value } of backup.all<{ name: string; value: string }>(sql))
    if (!store.setting(name)) store.saveSetting(name, value)
  return outcome
}

function filesOf(backup: SqliteFile) {
  // The backup made before a migration holds only the runs.
  if (!backup.value("SELECT 1 FROM file.sqlite_schema WHERE name = 'files'")) return []
  return backup
    .all<{ name: string; body: ArrayBuffer | null }>('SELECT name, body FROM files')
    .map(({ name, body }) => ({ name, body: new Uint8Array(body ?? new ArrayBuffer(0)) }))
}

/** Works on a copy, since an old backup has to be migrated and the original must not change. */
async function withCopy<T>(dataDir: string, path: string, work: (copyPath: string) => Promise<T>) {
  const found = await stat(path).catch((error) => Promise.reject(fileError('read', path, error)))
  if (!found.isFile()) throw fileError('read', path, { code: 'EISDIR' })
  let folder: string | undefined
  try {
    await mkdir(dataDir, { recursive: true })
    folder = await mkdtemp(join(dataDir, '.restore-'))
    const copyPath = storePath(folder)
    // A store that was copied by hand keeps its last commits in the log beside it.
    for (const ending of ['', '-wal'].filter((ending) => existsSync(path + ending))) {
      await copyFile(path + ending, copyPath + ending, constants.COPYFILE_FICLONE)
      await chmod(copyPath + ending, 0o600)
    }
    return await work(copyPath)
  } catch (error) {
    throw storageError('restore into', dataDir, error)
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true })
  }
}

/** Adds what the data folder lacks of a backup. Nothing that it holds is removed or replaced. */
export function restore(
  dataDir: string,
  path: string,
  onProgress?: (done: number) => void
): Promise<RestoreOutcome> {
  return withCopy(dataDir, path, async (copyPath) => {
    let backup: SqliteFile | undefined
    let store: RunStore | undefined
    try {
      backup = new SqliteFile(copyPath, 0)
      const ids = verify(backup, path, copyPath)
      const aside = isStoreSound(dataDir) ? undefined : setAside(dataDir)
      store = new RunStore(dataDir)
      const runs = mergeRuns(backup, ids, store, onProgress)
      return { ...runs, files: await restoreFiles(dataDir, filesOf(backup)), setAside: aside }
    } catch (error) {
      throw !store && isDamage(error) ? unusable(path) : error
    } finally {
      store?.close()
      backup?.close()
    }
  })
}
