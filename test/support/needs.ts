import { existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'

const SHARED = resolve(import.meta.dirname, '../../../shared')

export const sharedPath = (...parts) => join(SHARED, ...parts)

/** True when a test can run. A test that cannot is skipped with a notice, and in CI is a failure. */
export function available(present, what) {
  if (present) return true
  if (process.env.CI) throw new Error(`${what} is missing, and no test may be skipped in CI.`)
  console.warn(`Skipping the tests that need ${what}.`)
  return false
}

export const hasSharedData = () => available(existsSync(sharedPath('data')), '../shared/data')

export const findProgram = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])
    .find((path) => existsSync(path))

export const hasProgram = (name) => available(findProgram(name), `the program ${name}`)
