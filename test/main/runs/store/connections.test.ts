import { createRequire } from 'node:module'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, it, onTestFinished, vi } from 'vitest'
import { openStore, storeWith } from '../../../support/records'

const Libsql = createRequire(import.meta.url)('libsql')

// libsql frees a connection twice if the garbage collector ends it. On Windows that is a crash.
it('leaves no connection to the garbage collector when it looks at a run under way', async () => {
  const owner = storeWith({ id: 'a', state: 'open' })
  onTestFinished(owner.claim('a'))
  const onlooker = openStore(owner.dataDir)
  const exec = vi.spyOn(Libsql.prototype, 'exec')
  for (let look = 0; look < 30; look++)
    expect([owner.interruptedRuns(), onlooker.interruptedRuns()]).toEqual([[], []])
  const stillOpen = new Set(exec.mock.contexts.filter(({ open }) => open)).size
  exec.mockRestore()

  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  await nextTurn()
  expect(stillOpen).toBe(2)
})
