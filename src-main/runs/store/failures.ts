import { BenchError, messageOf } from '@shared/errors'
import { sqliteCode } from './sqlite'

const FULL =
  'the disk is full. Free some space, then go on: all that was recorded before is safe, and an interrupted run can be resumed.'
const READ_ONLY =
  'the folder is read-only or not yours. Change its permissions, or choose another folder.'
const DAMAGED =
  'the file is damaged. "panelbench restore BACKUP" sets it aside, and makes a new one from the backup and all that can still be read.'
const NOT_A_FOLDER = 'part of the path is a file, not a folder. Check the path.'

const CAUSES: Record<string, string> = {
  FULL,
  ENOSPC: FULL,
  EDQUOT: FULL,
  IOERR:
    'the disk is full, was removed or is failing. Check it, then go on: all that was recorded before is safe.',
  READONLY: READ_ONLY,
  CANTOPEN: READ_ONLY,
  PERM: READ_ONLY,
  EACCES: READ_ONLY,
  EPERM: READ_ONLY,
  EROFS: READ_ONLY,
  EEXIST: NOT_A_FOLDER,
  ENOTDIR: NOT_A_FOLDER,
  ENOENT: 'its folder cannot be made. Check the path.',
  BUSY: 'another program has kept it locked. Close that program and try again.',
  CORRUPT: DAMAGED,
  NOTADB: DAMAGED,
  Z_DATA_ERROR: DAMAGED,
  Z_BUF_ERROR: DAMAGED
}

function causeOf(error: unknown): string | undefined {
  if (error instanceof BenchError) return causeOf(error.cause)
  // The store parses no JSON but what it wrote itself.
  if (error instanceof SyntaxError) return DAMAGED
  if (!(error instanceof Error)) return undefined
  return CAUSES[sqliteCode(error) ?? (error as NodeJS.ErrnoException).code ?? '']
}

export const isDamage = (error: unknown): boolean => causeOf(error) === DAMAGED

/** Gives a failure of the disk or the database its cause and its fix. Other errors pass through. */
export function storageError(action: string, path: string, error: unknown): unknown {
  if (error instanceof BenchError) return error
  const cause = causeOf(error) ?? (sqliteCode(error) && messageOf(error))
  return cause
    ? new BenchError('storage', `Cannot ${action} ${path}: ${cause}`, { cause: error })
    : error
}
