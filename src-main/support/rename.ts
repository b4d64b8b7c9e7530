// Windows refuses a rename while either file is open, as a virus scanner has each new one for a moment.
import { renameSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { setTimeout as delay } from 'node:timers/promises'
import { blockFor } from './block'

const PATIENCE_MS = 3000
const RETRY_MS = 50

const mayPass = (error: unknown, sinceMs: number): boolean =>
  process.platform === 'win32' &&
  ['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '') &&
  Date.now() - sinceMs < PATIENCE_MS

export async function renameWhenFree(from: string, to: string): Promise<void> {
  for (const sinceMs = Date.now(); ; await delay(RETRY_MS)) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (!mayPass(error, sinceMs)) throw error
    }
  }
}

export function renameWhenFreeSync(from: string, to: string): void {
  for (const sinceMs = Date.now(); ; blockFor(RETRY_MS)) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!mayPass(error, sinceMs)) throw error
    }
  }
}
