import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'panelbench-usb')

/** What Linux's udl sent for each pattern in the last QEMU test. The benchmark compares with it. */
export const UDL_BYTES_FILE = join(CACHE, 'udl-bytes.json')

/** A folder in the cache, which `make` fills the first time. Only a finished one gets the name. */
export function cached(name, make) {
  const folder = join(CACHE, name)
  if (existsSync(folder)) return folder
  const draft = `${folder}.draft`
  rmSync(draft, { recursive: true, force: true })
  mkdirSync(draft, { recursive: true })
  make(draft, folder)
  renameSync(draft, folder)
  return folder
}
