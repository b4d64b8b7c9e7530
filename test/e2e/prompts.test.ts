import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { tempDir } from '../support/temp'
import { chooseFile, dropFiles, expectAccessible, hasBrowser, openApp } from './support/app'
import { ROOT } from './support/host'
import { answerWith, pressOnUntil, verdictCard } from './support/wizard'

/** A bench with no devices, on which a person does everything. */
const BY_HAND = {
  formatVersion: 1,
  name: 'By hand',
  output: { driver: 'manual' },
  meter: { driver: 'typed' }
}

async function startPlan(checks, request = {}) {
  const app = await openApp('/')
  mkdirSync(join(app.dataDir, 'benches'), { recursive: true })
  writeFileSync(join(app.dataDir, 'benches', 'hand.yaml'), JSON.stringify(BY_HAND))
  await app.call('specs.savePlan', { name: 'Short', checks })
  await app.call('wizard.start', {
    panel: 'B116XW03',
    serial: 'P1',
    plan: 'Short',
    bench: 'By hand',
    ...request
  })
  await app.go('/run')
  await app.page.reload()
  const resultOf = async (id) =>
    (await app.call('wizard.watch', {})).results.find((result) => result.id === id)
  return { ...app, resultOf }
}

/** Types as fast as a scanner does, which Playwright's keyboard cannot on a busy machine. */
const scanStray = (page, serial) =>
  page.evaluate(
    async (keys) => {
      const presses = keys.map((key) => new KeyboardEvent('keydown', { key, bubbles: true }))
      for (const press of presses) document.activeElement.dispatchEvent(press)
      // Timers fire in order, so an answer that the scan set off has been given after this one.
      await new Promise((resolve) => setTimeout(resolve, 200))
    },
    [...serial, 'Enter']
  )

describe.skipIf(!hasBrowser())("the wizard's questions", () => {
  it('takes typed readings, after a warm-up that was ended early', async () => {
    const { page, call, resultOf } = await startPlan(['warm-up', 'luminance'])
    await pressOnUntil(page, page.getByRole('button', { name: 'End the wait early' }))
    await page.getByText(/Waiting for the panel to warm up/).waitFor()
    await page.keyboard.press('F9')

    const luminance = page.getByLabel('Luminance (cd/m²)')
    await pressOnUntil(page, luminance)
    await page.keyboard.type('2oo\n')
    await page.getByText('Type a number').waitFor()
    await expectAccessible(page)
    await luminance.clear()
    for (const typed of ['200,5', '190', '210', '180.5', '219']) {
      await pressOnUntil(page, luminance)
      await page.keyboard.type(`${typed}\n\n`)
      await answerWith(page, 'Enter')
    }
    await pressOnUntil(page, verdictCard(page))
    await page
      .getByText(/warm-up/i)
      .filter({ hasText: /\b30\b/ })
      .waitFor()
    expect((await resultOf('luminance.white')).value).toBeCloseTo(200, 9)
    const { run, score } = await call('records.get', { runId: 'latest' })
    expect([run.simulated, JSON.stringify(score.deviations)]).toEqual([
      false,
      expect.stringMatching(/warm/i)
    ])
  })

  it('marks defects with a photo, and lets no foot switch or scanner answer a choice', async () => {
    const { page, call } = await startPlan(['defects'], { warmUpMinutes: 0 })
    const map = page.getByRole('img', { name: 'Defect map' })
    await pressOnUntil(page, map)
    for (const key of ['ArrowRight', 'Shift+ArrowUp', 'b']) await page.keyboard.press(key)
    await chooseFile(
      page,
      () => page.getByRole('button', { name: 'Photo' }).click(),
      join(ROOT, 'resources/icons/48x48.png')
    )
    await page.getByAltText('Photo of mark 1').waitFor()
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Record 1 mark' }).focus()

    const no = page.getByRole('button', { name: 'No N', exact: true })
    do {
      await answerWith(page, 'Enter')
      await pressOnUntil(page, map.or(no))
    } while (await map.isVisible())
    await page.keyboard.press('Enter')
    await page.keyboard.press('Space')
    await scanStray(page, 'Y4471-Y')
    await answerWith(page, 'n')
    await pressOnUntil(page, verdictCard(page))

    const { base64 } = await call('records.report', { runId: 'latest', format: 'json' })
    const values = JSON.parse(Buffer.from(base64, 'base64')).readings.map(({ value }) => value)
    // From the middle of 1366 x 768: 24 pixels to the right, and one up.
    expect(values.flatMap(({ marks = [] }) => marks)).toEqual([
      {
        type: 'bright',
        position: { x: 707.5 / 1366, y: 383.5 / 768 },
        photo: expect.stringMatching(/^data:image\/jpeg/)
      }
    ])
    expect(values.at(-1).values).toEqual({ rejected: 1 })
  })

  it('takes a capture from a file, on the channel that the operator names', async () => {
    const { page, resultOf } = await startPlan(['response'], { warmUpMinutes: 0 })
    const choose = page.getByRole('button', { name: 'Choose the capture' })
    /** A straight ramp of 5 ms, whose 10 to 90 % time is 4 ms, on the second channel. */
    function ramp(rising) {
      const rows = Array.from({ length: 1000 }, (_, index) => {
        const part = Math.min(1, Math.max(0, (index - 400) / 50))
        return `${(index / 10_000).toFixed(4)},3.3,${0.1 + (rising ? part : 1 - part)}`
      })
      const path = join(tempDir(), 'ramp.csv')
      writeFileSync(path, ['Time (s),CH1 (V),CH2 (V)', ...rows].join('\n'))
      return path
    }
    for (let edge = 0; edge < 2; edge++) {
      await pressOnUntil(page, choose)
      await dropFiles(page, ramp(await page.getByText('from black to white').isVisible()))
      await page.getByLabel('Channel for photodiode').selectOption({ index: 1 })
      await page.keyboard.press('Tab')
      await answerWith(page, 'Enter')
    }
    await pressOnUntil(page, verdictCard(page))
    expect((await resultOf('response.total')).value).toBeCloseTo(8, 0)
  })
})
