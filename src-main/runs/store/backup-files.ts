import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { writeFileAtomic } from '../../support/files'

export interface KeptFile {
  /** From the data folder, with forward slashes. */
  name: string
  body: Uint8Array
}

/** What a backup carries beside the runs. The shared database's password is never among it. */
const KEPT = ['lab.json', 'specs', 'plans.json', 'benches']

function filesUnder(dataDir: string, folder: string[]): KeptFile[] {
  return readdirSync(join(dataDir, ...folder), { withFileTypes: true }).flatMap((entry) => {
    const parts = [...folder, entry.name]
    if (!isKept(parts)) return []
    if (entry.isDirectory()) return filesUnder(dataDir, parts)
    const read = () => ({ name: parts.join('/'), body: readFileSync(join(dataDir, ...parts)) })
    return entry.isFile() ? [read()] : []
  })
}

/** Also keeps a name in a backup from reaching outside the data folder. */
const isKept = (parts: string[]): boolean =>
  KEPT.includes(parts[0] ?? '') && parts.every((part) => /^[^.\\:][^\\:]*$/.test(part))

export const collectFiles = (dataDir: string): KeptFile[] => filesUnder(dataDir, [])

/** Writes those that are missing, and gives their names. A file that exists is newer, and stays. */
export async function restoreFiles(dataDir: string, files: KeptFile[]): Promise<string[]> {
  const missing = files.filter(
    ({ name }) => isKept(name.split('/')) && !existsSync(join(dataDir, name))
  )
  for (const { name, body } of missing) await writeFileAtomic(join(dataDir, name), body)
  return missing.map(({ name }) => name)
}
