import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'

const ROTATE_AT_BYTES = 2e6

export const logPath = (dataDir: string): string => join(dataDir, 'logs', 'panelbench.log')

export const withoutPasswords = (text: string): string =>
  text
    .replace(/(:\/\/[^\s:/]*:)\S*@/g, '$1***@')
    .replace(/(password"?\s*[=:][ \t]*)("[^"\n]*"|'[^'\n]*'|\S+)/gi, '$1***')

/** Written at once, so that the last line before a crash is there. Two files are kept. */
export function writeLog(dataDir: string, level: 'info' | 'error', text: string): void {
  const path = logPath(dataDir)
  // Indenting further lines keeps a device's text from posing as an entry of its own.
  const entry = withoutPasswords(text).replace(/\r?\n/g, '\n    ')
  try {
    mkdirSync(dirname(path), { recursive: true })
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0
    if (size > ROTATE_AT_BYTES) renameSync(path, `${path}.old`)
    appendFileSync(path, `${new Date().toISOString()} ${level} ${entry}\n`)
  } catch {
    // A full or read-only disk is reported by the work that needs it, not by its log.
  }
}
