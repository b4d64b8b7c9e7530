import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { createDispatch } from '@main/server/dispatch'
import { createContext } from '@main/workbench/context'
import { tempDir } from '../../support/temp'

function open(host) {
  const context = createContext(tempDir(), host)
  onTestFinished(context.close)
  const dispatch = createDispatch(context)
  const reply = async (name, inputJson = '') => JSON.parse(await dispatch(name, inputJson))
  return { reply, dataDir: context.dataDir }
}

it('calls only what the contract lists', async () => {
  const { reply } = open()
  for (const name of ['wizard.launch', 'context.store', 'app.constructor', '__proto__', ''])
    expect(await reply(name), name).toMatchObject({
      ok: false,
      message: expect.stringContaining('no call named')
    })
})

it.each([
  ['app.logError', '{"message":5}', /^"message" cannot be used/],
  ['app.logError', '{', /^The request is not JSON\.$/],
  ['wizard.skip', '{"reason":" "}', /^Give a reason for skipping\.$/],
  ['specs.get', '{"model":""}', /^"model" cannot be empty\.$/],
  ['specs.removePlan', `{"name":"${'x'.repeat(81)}"}`, /^"name" takes at most 80 characters\.$/]
])('validates the input of %s before the service sees it', async (name, inputJson, message) => {
  expect(await open().reply(name, inputJson)).toEqual({
    ok: false,
    kind: 'input',
    message: expect.stringMatching(message)
  })
})

it('gives all calls the same service, and tells a new page of a run under way', async () => {
  const { reply } = open()
  expect((await reply('app.info')).value.runUnderWay).toBe(false)
  const [started] = await Promise.all([
    reply('wizard.start', '{"panel":"B116XW03","serial":"A1"}'),
    reply('wizard.options')
  ])
  expect((await reply('wizard.watch', '{}')).value.runId).toBe(started.value.runId)
  expect((await reply('app.info')).value.runUnderWay).toBe(true)
})

it('logs the stack of a fault, without passwords, and keeps it from the screen', async () => {
  const { reply, dataDir } = open({
    onUnsaved() {
      throw new TypeError('cannot reach postgres://lab:s3c@ret@db/runs password=hunter2')
    }
  })
  const failure = await reply('app.setUnsaved', '{"unsaved":true}')
  expect(failure.kind).toBe('internal')
  expect(failure.message).not.toContain('dispatch.test.ts')
  const log = readFileSync(join(dataDir, 'logs', 'panelbench.log'), 'utf8')
  expect(log).toContain('dispatch.test.ts')
  expect(log).not.toMatch(/s3c|ret@|hunter2/)
})
