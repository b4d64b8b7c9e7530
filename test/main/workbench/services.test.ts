import { expect, onTestFinished, test, vi } from 'vitest'
import { createDispatch } from '@main/server/dispatch'
import { createContext } from '@main/workbench/context'
import { tempDir } from '../../support/temp'

const { loaded, watched } = vi.hoisted(() => {
  const loaded = []
  const watched = (name) => (load) => {
    loaded.push(name)
    return load()
  }
  return { loaded, watched }
})
vi.mock('yaml', watched('yaml'))
vi.mock('@main/checks', watched('checks'))
vi.mock('@main/devices/meters', watched('drivers'))
vi.mock('@main/simulator/virtual-bench', watched('simulator'))

test('Home is answered without YAML, the checks, the drivers or the simulator', async () => {
  const context = createContext(tempDir())
  onTestFinished(context.close)
  const dispatch = createDispatch(context)
  const succeeds = async (name, inputJson = '') => JSON.parse(await dispatch(name, inputJson)).ok

  expect(await succeeds('app.info')).toBe(true)
  expect(await succeeds('records.history', '{}')).toBe(true)
  expect(await succeeds('records.openRuns')).toBe(true)
  expect(loaded).toEqual([])

  expect(await succeeds('wizard.start', '{"panel":"B116XW03","serial":"A1"}')).toBe(true)
  expect(loaded.sort()).toEqual(['checks', 'drivers', 'simulator', 'yaml'])
})
