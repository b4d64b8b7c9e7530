import { spawn } from 'node:child_process'
import { on, once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { tempDir } from '../support/temp'
import { endProcess } from './support/desktop'
import { ROOT } from './support/host'

/** Runs the script behind `npm start` until it prints the browser's address. Gives all it printed. */
async function startWith(settings) {
  const env = { ...process.env, DISPLAY: ':unused', WAYLAND_DISPLAY: '', ...settings }
  const args = [join(ROOT, 'scripts/start.mjs'), '--no-open', '--data', tempDir()]
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'ignore'] })
  onTestFinished(() => endProcess(child))
  let printed = ''
  for await (const [text] of on(child.stdout, 'data', { close: ['end'] })) {
    printed += text
    if (printed.includes('Ctrl+C')) break
  }
  const page = await fetch(/is at (\S+)/.exec(printed)[1])
  expect(await page.text()).toContain('<title>Panelbench</title>')
  return printed
}

describe.skipIf(process.platform !== 'linux')('npm start falls back to the browser', () => {
  it('without a display', async () => {
    expect(await startWith({ DISPLAY: '' })).toContain('because there is no graphical display')
  })

  it('when Electron stops as it starts', async () => {
    const dist = tempDir()
    writeFileSync(join(dist, 'electron'), '#!/bin/sh\nexit 127\n', { mode: 0o755 })
    expect(await startWith({ ELECTRON_OVERRIDE_DIST_PATH: dist })).toContain(
      'because Electron stopped'
    )
  })

  it.skipIf(existsSync(join(ROOT, 'node_modules/electron/dist')))(
    'when the download is refused',
    async () => {
      const mirror = createServer((_request, response) => response.writeHead(403).end())
      await once(mirror.listen(0, '127.0.0.1'), 'listening')
      onTestFinished(() => mirror.close())
      const printed = await startWith({
        ELECTRON_OVERRIDE_DIST_PATH: undefined,
        ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
        electron_config_cache: tempDir()
      })
      expect(printed).toContain("because Electron's binary could not be downloaded")
    }
  )
})
