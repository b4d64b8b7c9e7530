import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { available, hasProgram } from '../../support/needs'
import { PATIENCE_MS } from './browser'

export const ELECTRON_DIST = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? ''
export const ELECTRON = join(ELECTRON_DIST, 'electron')

/** A virtual screen has no GPU, and Chromium will not start as root with its sandbox on. */
export const ELECTRON_FLAGS = [
  '--disable-gpu',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])
]

export const hasElectron = () =>
  available(ELECTRON_DIST && existsSync(ELECTRON), 'Electron in ELECTRON_OVERRIDE_DIST_PATH') &&
  hasProgram('Xvfb')

/** Starts an X server on a free display, and gives the environment that draws on it. */
export async function startScreen(size = '1600x1000') {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', `${size}x24`]
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [number] = await once(server.stdout, 'data')
  return {
    env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
    stop: () => server.kill()
  }
}

/** Asks a process to end, unless it has already, and waits until it and its helpers are gone. */
export async function endProcess(child) {
  if (child.exitCode !== null || child.signalCode !== null) return
  const deadline = setTimeout(() => child.kill('SIGKILL'), PATIENCE_MS)
  child.kill()
  for (const pipe of [child.stdout, child.stderr]) pipe?.resume()
  await once(child, 'close')
  clearTimeout(deadline)
}

/** Starts an Electron program and attaches to its window from outside, as a packaged app needs. */
export async function attach(program, args, env, leaveAloneMs = 0) {
  const child = spawn(program, [...args, ...ELECTRON_FLAGS, '--remote-debugging-port=0'], { env })
  const address = await new Promise((found, failed) => {
    let printed = ''
    child.stderr.on('data', (text) => {
      const match = /ws:\/\/\S+(?=\s)/.exec((printed += text))
      if (match) found(match[0])
    })
    child.once('exit', () => failed(new Error(`${program} stopped: ${printed}`)))
  })
  await delay(leaveAloneMs)
  const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts()
  const page = context.pages()[0] ?? (await context.waitForEvent('page'))
  page.setDefaultTimeout(PATIENCE_MS)
  /** Calls the API through the page's bridge. */
  async function call(name, input) {
    const request = [name, JSON.stringify(input) ?? '']
    const reply = JSON.parse(
      await page.evaluate((sent) => window.panelbench.call(...sent), request)
    )
    if (!reply.ok) throw new Error(reply.message)
    return reply.value
  }
  return { child, page, call }
}
