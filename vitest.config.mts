import { readFileSync, readdirSync } from 'node:fs'
import { defineConfig } from 'vitest/config'

const root = import.meta.dirname

/** The suites under `test` that have a command of their own build on this too. */
export const base = {
  resolve: {
    alias: Object.fromEntries(
      ['main', 'renderer', 'shared'].map((name) => [`@${name}`, `${root}/src-${name}`])
    )
  },
  test: {
    setupFiles: ['test/support/setup.ts'],
    // The default leaves one core idle, which on a two-core machine is half of it.
    maxWorkers: '100%',
    // Deadlines that catch a hang. Speed is measured by `npm run bench`, not here.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
}

/** These replace modules or globals. */
const NEEDS_OWN_PROCESS = /vi\.(mock|doMock|stub)|process\.env\.\w+ =/
/** These need the build, another program, whole runs or real files. */
const SLOW_HELPERS = /\/support\/(cli|runs|needs|bundle|attended|reports|sample-runs|pty)'/
const SLOW_PATHS = /^test\/main\/(cli|reports|workbench|datasheets\/pictures)/

function groupOf(file: string): string {
  if (file.startsWith('test/e2e/')) return 'e2e'
  const text = readFileSync(`${root}/${file}`, 'utf8')
  if (NEEDS_OWN_PROCESS.test(text)) return 'isolated'
  return SLOW_HELPERS.test(text) || SLOW_PATHS.test(file) ? 'slow' : 'quick'
}

const files = readdirSync(`${root}/test`, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`)

// Loading the source takes longer than most tests, so files share a process where they can.
export default defineConfig({
  test: {
    maxWorkers: base.test.maxWorkers,
    projects: ['quick', 'slow', 'isolated', 'e2e'].map((name) => ({
      ...base,
      test: {
        ...base.test,
        name,
        isolate: name === 'isolated' || name === 'e2e',
        include: files.filter((file) => groupOf(file) === name)
      }
    }))
  }
})
