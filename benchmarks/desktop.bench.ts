// Needs Xvfb, and Electron in ELECTRON_OVERRIDE_DIST_PATH.
//
// Launch: from starting the process to the paint of the home screen's text, which comes once the
// API has answered; for the empty app, to the paint of one heading. The page's own clock gives that
// time, and nothing attaches to it until later. Median of seven launches each, taken in turn.
//
// Answering: the page calls the API and waits for the next frame, over and over, while the work
// goes on. The figure is the slowest round.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ELECTRON, attach, endProcess, hasElectron, startScreen } from '../test/e2e/support/desktop'
import { figure } from './measure'

const ROOT = join(import.meta.dirname, '..')
const ROUNDS = 7
const SETTLE_MS = 2500
const STREAM_MS = 5000

const EMPTY_APP = `
  const { app, BrowserWindow } = require('electron')
  app.setPath('userData', __dirname + '/empty')
  app.on('session-created', (session) => session.setSpellCheckerLanguages([]))
  app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadFile(__dirname + '/empty.html'))`

const LAST_PAINT = `new Promise((resolve) =>
  new PerformanceObserver((list) => resolve(performance.timeOrigin + list.getEntries().at(-1).startTime))
    .observe({ type: 'largest-contentful-paint', buffered: true }))`

const SLOWEST_ROUND = `(async () => {
  let slowestMs = 0
  for (window.working = true; window.working; ) {
    const startMs = performance.now()
    await panelbench.call('generator.status', '')
    await new Promise(requestAnimationFrame)
    slowestMs = Math.max(slowestMs, performance.now() - startMs)
  }
  return slowestMs
})()`

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]

async function launchMs(args, env) {
  const startMs = Date.now()
  const { child, page } = await attach(ELECTRON, args, env, SETTLE_MS)
  const paintedMs = await page.evaluate(LAST_PAINT)
  await endProcess(child)
  return paintedMs - startMs
}

async function measureLaunch(scratch, env) {
  writeFileSync(join(scratch, 'empty.js'), EMPTY_APP)
  writeFileSync(join(scratch, 'empty.html'), '<h1>Empty</h1>')
  const [empty, ours] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    empty.push(await launchMs([join(scratch, 'empty.js')], env))
    ours.push(await launchMs([ROOT, '--data', join(scratch, 'data')], env))
  }
  figure('launch to a painted window, empty Electron app', median(empty), 'ms')
  figure('launch to a usable window, Panelbench', median(ours), 'ms')
  figure('Panelbench over the empty app', median(ours) / median(empty), 'times', { max: 1.5 })
}

async function measureAnswering(scratch, env) {
  const { child, page, call } = await attach(ELECTRON, [ROOT, '--data', join(scratch, 'data')], env)
  async function during(name, work) {
    const slowest = page.evaluate(SLOWEST_ROUND)
    await work()
    await page.evaluate('window.working = false')
    figure(`slowest answer of the UI ${name}`, await slowest, 'ms', { max: 100 })
  }
  try {
    await page.locator('h1').waitFor()
    const [{ model }] = (await call('specs.list')).sort((a, b) => b.width - a.width)
    await call('generator.show', { model, bench: 'sim', program: { kind: 'moving-box' } })
    await during('while a pattern streams', () => page.waitForTimeout(STREAM_MS))
    await call('generator.stop')

    let run = await call('wizard.start', {
      panel: model,
      serial: 'B1',
      plan: 'full',
      unattended: true
    })
    while (run.state === 'running') run = await call('wizard.watch', { after: run.version })
    await during('while a PDF renders', () => call('records.report', { runId: run.runId }))
  } finally {
    await endProcess(child)
  }
}

async function main() {
  const scratch = mkdtempSync(join(tmpdir(), 'panelbench-'))
  const screen = await startScreen()
  try {
    await measureLaunch(scratch, screen.env)
    await measureAnswering(scratch, screen.env)
  } finally {
    screen.stop()
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  }
}

if (hasElectron()) void main()
