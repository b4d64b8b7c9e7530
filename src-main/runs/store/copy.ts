import { randomUUID } from 'node:crypto'
import { closeSync, fsyncSync, mkdirSync, openSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { renameWhenFreeSync } from '../../support/rename'
import type { SqliteFile } from './sqlite'

function flush(path: string): void {
  const descriptor = openSync(path, 'r+')
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** A consistent copy, even while others write. It appears under its name whole or not at all. */
export function copyDatabase(
  file: SqliteFile,
  path: string,
  complete?: (draft: string) => void
): void {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`)
  mkdirSync(dirname(path), { recursive: true })
  try {
    file.run('VACUUM file INTO ?', draft)
    complete?.(draft)
    flush(draft)
    renameWhenFreeSync(draft, path)
  } finally {
    for (const leftover of [draft, `${draft}-journal`]) rmSync(leftover, { force: true })
  }
}
