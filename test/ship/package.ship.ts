import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { collectErrors } from '../e2e/support/app'
import { ELECTRON, attach, endProcess, hasElectron, startScreen } from '../e2e/support/desktop'
import { pdfText, pressOnUntil, scan, verdictCard } from '../e2e/support/wizard'
import { hasProgram, hasSharedData, sharedPath } from '../support/needs'
import { tempDir } from '../support/temp'
import { dependenciesOf, packagesLinkedBy, runWithoutNode, unpackDeb } from './deb'

describe.skipIf(!hasElectron() || !hasProgram('pdftotext'))('the deb', () => {
  // Outside the checkout, where a module that was left out cannot be found in node_modules.
  const output = mkdtempSync(join(tmpdir(), 'panelbench-package-'))
  const folder = join(output, 'opt/Panelbench')
  const program = join(folder, 'panelbench-desktop')
  let screen
  let deb

  beforeAll(async () => {
    screen = await startScreen()
    deb = await unpackDeb(output)
  })
  afterAll(() => {
    screen.stop()
    rmSync(output, { recursive: true, force: true })
  })

  async function start(dataDir = tempDir()) {
    const app = await attach(program, ['--data', dataDir], screen.env)
    onTestFinished(() => endProcess(app.child))
    await app.page.locator('h1').waitFor()
    return app
  }

  it('takes a virtual run through to a PDF, with a CJK serial number', async () => {
    const { page, call, child } = await start()
    const errors = collectErrors(page)
    await page.getByRole('link', { name: 'Run a panel' }).click()
    await scan(page, 'PKG-液晶-패널')
    await pressOnUntil(page, verdictCard(page))
    expect(await verdictCard(page).innerText()).toMatch(/^PASS/)

    const report = async (format) =>
      Buffer.from((await call('records.report', { runId: 'latest', format })).base64, 'base64')
    const text = pdfText(await report('pdf'))
    for (const word of ['液晶', '패널', 'PASS', 'SIMULATED']) expect(text).toContain(word)
    expect((await report('xlsx')).subarray(0, 2).toString()).toBe('PK')
    expect(errors).toEqual([])
    await endProcess(child)
    expect(child.exitCode).toBe(0)
  })

  it('finds its native modules', async () => {
    const { call } = await start()
    const said = JSON.stringify([await call('benches.attached'), await call('benches.doctor')])
    expect(said).toMatch(/USB/)
    expect(said).not.toMatch(/process stopped|cannot find|native build|could not be loaded/i)
    expect(
      existsSync(join(folder, 'resources/app.asar.unpacked/resources/udev/70-panelbench.rules'))
    ).toBe(true)
  })

  it.skipIf(!hasSharedData())('reads a datasheet in its worker', async () => {
    const { call } = await start()
    const base64 = readFileSync(sharedPath('data/datasheets/auo-B116XW03-V0.pdf'), 'base64')
    const job = await call('datasheets.start', { file: { name: 'sheet.pdf', base64 } })
    let progress
    do progress = await call('datasheets.progress', job)
    while (progress.state === 'reading')
    expect(progress).toMatchObject({ state: 'done' })
    expect(JSON.stringify(progress.draft)).toContain('"width":1366')
  })

  it('has a command line that needs no Node, and shares its runs with the app', async () => {
    const dataDir = tempDir()
    expect(runWithoutNode(output, dataDir)).toBe('pass')
    const { call } = await start(dataDir)
    const { base64 } = await call('records.report', { runId: 'latest', format: 'pdf' })
    expect(pdfText(Buffer.from(base64, 'base64'))).toContain('LINE-1')
  })

  it("carries the text of Node's licence", () => {
    const path = join(folder, 'resources/cli/panelbench-files/LICENSE.node.txt')
    expect(readFileSync(path, 'utf8')).toMatch(/^Node\.js is licensed for use as follows/)
  })

  it('can be installed, and depends on every library that its programs link', () => {
    expect(spawnSync('apt-get', ['install', '--simulate', deb]).status).toBe(0)
    const linked = packagesLinkedBy(program, join(folder, 'resources/cli/panelbench-files/node'))
    expect(linked).toContain('libgbm1')
    expect(dependenciesOf(deb)).toEqual(expect.arrayContaining(linked))
    expect(existsSync(join(output, 'usr/lib/udev/rules.d/70-panelbench.rules'))).toBe(true)
  })

  it('has its fuses set, and cannot be used as Node', async () => {
    const script = ['-e', 'console.log("node")']
    const env = {
      ...process.env,
      ELECTRON_RUN_AS_NODE: '1',
      DISPLAY: '',
      PANELBENCH_DATA: tempDir()
    }
    const printed = (path) =>
      spawnSync(path, script, { env, encoding: 'utf8', timeout: 60_000 }).stdout
    expect([printed(ELECTRON), printed(program)]).toEqual(['node\n', ''])
  })
})

it('builds a deb of the command line alone where there is no Electron', async () => {
  const output = tempDir()
  const deb = await unpackDeb(output, { ELECTRON_OVERRIDE_DIST_PATH: join(output, 'none') })
  expect(dependenciesOf(deb)).not.toContain('libgtk-3-0')
  expect(runWithoutNode(output, tempDir())).toBe('pass')
})
