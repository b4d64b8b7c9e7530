import { existsSync } from 'node:fs'
import { InputError } from '@shared/errors'
import { fileError } from '../../support/files'
import { renameWhenFreeSync } from '../../support/rename'
import { Database } from './database'
import { isDamage } from './failures'
import { verify } from './packing'
import { UnknownRunError, rowOf } from './rows'
import { SqliteFile, sqliteCode } from './sqlite'

const BODIES_OF_A_RUN = `
  SELECT body FROM headers WHERE place = ?1
  UNION ALL SELECT specs.body FROM headers JOIN specs ON hash = spec_hash WHERE place = ?1
  UNION ALL SELECT body FROM readings WHERE place = ?1
  UNION ALL SELECT body FROM endings WHERE place = ?1
  UNION ALL SELECT lot_results FROM endings WHERE place = ?1
  UNION ALL SELECT body FROM revisions WHERE place = ?1`

/** Undefined where `read` meets damage, or misses a part of a run that the file lists. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (isDamage(error) || error instanceof UnknownRunError) return undefined
    throw error
  }
}

/** From the table of runs or, where that is damaged, from its index of ids. */
export function runIdsIn(file: SqliteFile): string[] {
  const idsBy = (order: string) =>
    file.all<{ id: string }>(`SELECT id FROM runs ORDER BY ${order}`).map(({ id }) => id)
  return unlessDamaged(() => idsBy('place')) ?? idsBy('id')
}

/** SQLite checks only the shape of its pages, so this tries the checksum of all that they hold. */
export function damagedRunsIn(file: SqliteFile): string[] {
  const verifyRun = (id: string) => {
    const bodies = file.all<{ body: ArrayBuffer }>(BODIES_OF_A_RUN, rowOf(file, id).place)
    for (const { body } of bodies) verify(body)
    return true
  }
  return runIdsIn(file).filter((id) => !unlessDamaged(() => verifyRun(id)))
}

export function isStoreSound(path: string): boolean {
  const isSound = (file: SqliteFile) =>
    file.value('PRAGMA file.quick_check(1)') === 'ok' && damagedRunsIn(file).length === 0
  const database = unlessDamaged(() => new Database(path))
  try {
    return unlessDamaged(() => database?.using(isSound)) ?? false
  } finally {
    database?.close()
  }
}

function isOpenElsewhere(path: string): boolean {
  let file: SqliteFile | undefined
  try {
    file = new SqliteFile(path, 0)
    file.exec('PRAGMA file.locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE')
    return false
  } catch (error) {
    return sqliteCode(error) === 'BUSY'
  } finally {
    file?.close()
  }
}

/** Gives its new path. A damaged store is never deleted: a specialist may yet get more out of it. */
export function setAside(path: string): string {
  // A program that has it open would go on writing its runs to the file that was moved.
  if (isOpenElsewhere(path))
    throw new InputError(
      `${path} is damaged, and cannot be replaced while it is in use. Close every other Panelbench window and command, then restore again. Nothing was changed.`
    )
  const aside = `${path}.damaged-${Date.now()}`
  try {
    for (const ending of ['', '-wal', '-shm'])
      if (existsSync(path + ending)) renameWhenFreeSync(path + ending, aside + ending)
  } catch (error) {
    throw fileError('write', path, error)
  }
  return aside
}
