import { EventEmitter } from 'node:events'
import { app } from 'electron'
import { expect, it, vi } from 'vitest'
import { QuitGuard } from '@main/desktop/quit-guard'

vi.mock('electron', () => ({ app: { on: vi.fn(), exit: vi.fn() } }))

it('holds a Windows shutdown or log-off until the bench is down, and asks nobody', async () => {
  const listen = vi.spyOn(process, 'on').mockReturnThis()
  const window = new EventEmitter()
  let benchIsDown
  const guard = new QuitGuard(window, () => new Promise((resolve) => (benchIsDown = resolve)))
  listen.mockRestore()
  guard.hasUnsavedEdits = true

  const event = { reasons: ['shutdown'], preventDefault: vi.fn() }
  window.emit('query-session-end', event)
  expect(event.preventDefault).toHaveBeenCalled()
  expect(app.exit).not.toHaveBeenCalled()
  benchIsDown()
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalled())
})
