import { mkdirSync, readdirSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { startTrafficLog } from '@main/benches/traffic-files'
import { instantClock } from '../../support/instruments'
import { tempDir } from '../../support/temp'

const nameOf = (daysOld) =>
  `${new Date(Date.now() - daysOld * 86_400_000).toISOString().slice(0, 10)}T00-00-00-000Z-A.jsonl`
const days = (first, count) => Array.from({ length: count }, (_, index) => nameOf(first + index))

/** Which of these logs are still there once a new one has begun. */
function survivors(names, bytes = 0) {
  const dataDir = tempDir()
  const folder = join(dataDir, 'traffic')
  mkdirSync(folder)
  for (const name of names) {
    writeFileSync(join(folder, name), '')
    truncateSync(join(folder, name), bytes)
  }
  startTrafficLog({ name: 'B', logTraffic: true }, instantClock(), { dataDir }).close()
  return names.filter((name) => readdirSync(folder).includes(name))
}

it('deletes logs over 30 days old, but not the newest ten or one that was renamed', () => {
  expect(survivors([...days(1, 28), ...days(32, 5)])).toEqual(days(1, 28))
  expect(survivors([...days(100, 12), '1-keep.jsonl'])).toEqual([...days(100, 10), '1-keep.jsonl'])
})

it('deletes the oldest logs beyond 1 GB', () => {
  expect(survivors(days(1, 13), 90e6)).toEqual(days(1, 11))
})
