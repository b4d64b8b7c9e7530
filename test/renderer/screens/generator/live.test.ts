import { expect, it, onTestFinished, vi } from 'vitest'
import { effectScope } from 'vue'
import { api } from '@renderer/api'
import { useLiveGenerator } from '@renderer/screens/generator/live'

vi.mock('@renderer/api', () => ({ api: {} }))

/** The screen's generator, on a workbench that answers each call only when the test says. */
async function openLive() {
  vi.useFakeTimers()
  const calls = []
  const call = (name) => new Promise((resolve, reject) => calls.push({ name, resolve, reject }))
  api.generator = { show: call, stop: () => call('stop'), status: () => call('status') }
  const scope = effectScope()
  onTestFinished(() => {
    scope.stop()
    vi.useRealTimers()
  })
  const live = scope.run(useLiveGenerator)
  const settle = () => vi.advanceTimersByTimeAsync(0)
  async function answer(how = 'resolve') {
    await settle()
    const last = calls.at(-1)
    last[how](how === 'resolve' ? { picture: last.name } : new Error(`No ${last.name}.`))
    await settle()
  }
  await answer()
  return { live, answer, settle, made: () => calls.slice(1).map(({ name }) => name) }
}

it('makes one call at a time, and of those that wait only the last', async () => {
  const { live, answer, settle, made } = await openLive()
  void live.show('red')
  await settle()
  for (const pattern of ['green', 'blue']) void live.show(pattern)
  await settle()
  expect(made()).toEqual(['red'])
  await answer()
  await answer()
  expect(made()).toEqual(['red', 'blue'])
  expect(live.status.picture).toBe('blue')
})

it('lets neither a poll nor a failure before it displace a stop', async () => {
  const { live, answer, settle, made } = await openLive()
  void live.show('red')
  await settle()
  void live.stop()
  await vi.advanceTimersByTimeAsync(1000)
  await answer('reject')
  await answer()
  expect(made()).toEqual(['red', 'stop'])
  expect(live.status.picture).toBe('stop')
})
