import { existsSync } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { UPLOAD_LIMIT_MB } from '@shared/api/bridge'
import { InputError } from '@shared/errors'
import { readUserFile, safeFileName } from '../support/files'

const folderIn = (dataDir: string): string => join(dataDir, 'traffic')

export function newTrafficPath(dataDir: string, benchName: string): string {
  const time = new Date().toISOString().replace(/[:.]/g, '-')
  return join(folderIn(dataDir), `${time}-${safeFileName(benchName)}.jsonl`)
}

async function logNames(dataDir: string): Promise<string[]> {
  const names = existsSync(folderIn(dataDir)) ? await readdir(folderIn(dataDir)) : []
  return names.filter((name) => name.endsWith('.jsonl'))
}

/** Newest first. */
export async function listTrafficLogs(dataDir: string): Promise<{ name: string; bytes: number }[]> {
  const names = (await logNames(dataDir)).sort().reverse()
  return Promise.all(
    names.map(async (name) => ({ name, bytes: (await stat(join(folderIn(dataDir), name))).size }))
  )
}

/** The name must be one that the folder holds, so it can lead nowhere else. */
export async function readTrafficLog(dataDir: string, name: string): Promise<Buffer> {
  if (!(await logNames(dataDir)).includes(name))
    throw new InputError(`There is no traffic log named ${name}.`)
  return readUserFile(join(folderIn(dataDir), name), UPLOAD_LIMIT_MB)
}
