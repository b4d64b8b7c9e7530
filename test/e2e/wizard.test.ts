import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli'
import { hasProgram } from '../support/needs'
import { expectAccessible, hasBrowser, openApp, savedFile } from './support/app'
import {
  answerWith,
  continueButton,
  pdfText,
  pressOnUntil,
  scan,
  stepTitle,
  verdictCard
} from './support/wizard'

const latestRun = async (call) => (await call('records.get', { runId: 'latest' })).run
const verdictOf = async (page) => (await verdictCard(page).innerText()).split('\n')[0]
const heading = (page, name) => page.getByRole('heading', { name, exact: true })

async function handOver(page) {
  await continueButton(page).waitFor()
  await page.keyboard.press('F10')
  return verdictOf(page)
}

describe.skipIf(!hasBrowser() || !hasProgram('pdftotext'))('the wizard', () => {
  it('takes a first-time user from Home to a PDF with the keyboard alone', async () => {
    const { page } = await openApp('/')
    await page.addInitScript(
      'window.tones = 0; OscillatorNode.prototype.start = () => tones++; OscillatorNode.prototype.stop = () => {}'
    )
    await page.reload()
    await page.locator('button:focus', { hasText: 'Start the virtual run' }).waitFor()
    await page.keyboard.press('Enter')

    await pressOnUntil(page, heading(page, 'White at point 5'), 'Space')
    await continueButton(page).waitFor()
    // The datasheet's least luminance is 170 cd/m², and point 5 lies 3/4 across 256 mm.
    expect(await page.getByRole('region', { name: 'Live value' }).innerText()).toMatch(
      /\d+\.\d cd\/m²[^]*Within[^]*≥ 170/
    )
    await page.getByText('192 mm from the left').waitFor()
    await page.getByRole('img', { name: 'The panel, showing white' }).waitFor()
    await page.getByText(/\d:\d\d left/).waitFor()
    expect(await page.evaluate('tones')).toBeGreaterThan(0)
    await expectAccessible(page)

    await pressOnUntil(page, verdictCard(page))
    expect(await verdictOf(page)).toBe('PASS')
    await page.getByText('SIMULATED').waitFor()
    await verdictCard(page)
      .getByText(/leaves out \d+ more limits outside the optical plan/)
      .waitFor()
    await expectAccessible(page)
    const { name, bytes } = await savedFile(page, () => page.keyboard.press('Control+s'))
    expect(name).toMatch(/TRIAL-001.*\.pdf$/)
    for (const word of ['TRIAL-001', 'PASS', 'SIMULATED']) expect(pdfText(bytes)).toContain(word)
  })

  it('keeps the set-up for the next panel, and warns of a repeated serial number', async () => {
    const { page, call, go } = await openApp('/run?panel=B121EW09%20V4')
    await page.getByLabel('Lot').fill('L-<b>7')
    await page.getByLabel('Temperature').fill('2x')
    await page.getByText('Virtual panel').first().click()
    await page.getByRole('checkbox', { name: /^dim / }).check()
    await page.getByLabel('Serial number').focus()
    await scan(page, 'A1')
    await page.locator('[aria-invalid=true]:focus').fill('23,5')
    await page.getByLabel('Serial number').press('Enter')
    expect(await handOver(page)).toBe('FAIL')
    expect(await page.getByRole('row').nth(1).innerText()).toMatch(/luminance[^]*FAIL/i)

    await scan(page, 'A1')
    await heading(page, 'A1 has been tested before').waitFor()
    await expectAccessible(page)
    // A scanner's second Enter must not wave the warning through.
    await page.keyboard.press('Enter')
    await scan(page, 'A2')
    await heading(page, 'A2').waitFor()
    await handOver(page)
    expect(await latestRun(call)).toMatchObject({
      serial: 'A2',
      lot: 'L-<b>7',
      spec: { model: 'B121EW09 V4' },
      ambient: { temperatureC: 23.5 },
      simulation: { seed: 2, faults: ['dim'] }
    })

    await go(`/run?next=${(await latestRun(call)).id}`)
    await heading(page, 'Run a panel').waitFor()
    await scan(page, 'A2')
    await page.getByRole('button', { name: 'Test it again' }).click()
    await handOver(page)
    expect((await call('records.history', {})).runs.map(({ serial }) => serial)).toEqual([
      'A2',
      'A2',
      'A1'
    ])

    await go('/plans')
    await page.getByLabel('Count the limits of').selectOption('B164RW01 V0')
    await go('/run')
    await page.getByLabel('Serial number').waitFor()
    await page.locator('option:checked', { hasText: 'B121EW09' }).waitFor({ state: 'attached' })
  })

  it('does not swap a bench or a plan that has gone for another', async () => {
    const { page, call } = await openApp('/')
    const remembered = { 'run-bench': 'Darkroom', plan: 'Incoming' }
    await call('app.savePreferences', { remembered, sound: true, brightnessPercent: 100 })
    await page.reload()
    await page.getByRole('link', { name: 'Run a panel' }).click()
    await page.getByText('There is no plan "Incoming" now').waitFor()
    await page.getByText('There is no bench "Darkroom" now').waitFor()
    await page.getByLabel('Plan').selectOption('optical')
    await page.getByLabel('Serial number').focus()
    await scan(page, 'R1')
    await page.getByText('There is no bench "Darkroom". Choose').waitFor()
    expect((await call('records.history', {})).runs).toEqual([])
  })

  it('counts a held foot switch once, and pauses, retakes and skips', async () => {
    const { page, call } = await openApp('/run')
    await scan(page, 'B1')
    await pressOnUntil(page, heading(page, 'White at point 1'))
    await continueButton(page).waitFor()
    await page.keyboard.down('Enter')
    await page.getByText('Aim the meter at point 2').waitFor()
    for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Enter')
    await page.keyboard.up('Enter')

    await page.keyboard.press('F4')
    await page.getByText('Paused.').waitFor()
    expect(await stepTitle(page).innerText()).toBe('White at point 2')
    await page.keyboard.press('Space')
    await continueButton(page).waitFor()

    await page.keyboard.press('F2')
    await expectAccessible(page)
    await page.keyboard.press('Enter')
    await page.getByText('Aim the meter at point 1').waitFor()
    await answerWith(page, 'Enter')
    await page.getByText('Aim the meter at point 2').waitFor()

    await page.keyboard.press('F3')
    await page.keyboard.type('Label in the way\n')
    await pressOnUntil(page, heading(page, 'Review'))
    await page.keyboard.press('F2')
    await page.getByRole('option', { name: /^White at point 13/ }).click()
    await page.keyboard.press('Enter')
    await page.getByText('Aim the meter at point 13').waitFor()
    await pressOnUntil(page, verdictCard(page))

    expect(await verdictOf(page)).toBe('INCOMPLETE')
    const { readings } = await call('records.report', { runId: 'latest', format: 'json' }).then(
      ({ base64 }) => JSON.parse(Buffer.from(base64, 'base64'))
    )
    const attempts = (title) =>
      readings
        .filter((reading) => reading.title === title)
        .map(({ value }) => value.reason ?? value.kind)
    expect(['1', '2', '13'].map((point) => attempts(`White at point ${point}`))).toEqual([
      ['light', 'light'],
      ['Skipped: Label in the way'],
      ['light', 'light']
    ])
  })

  it('goes on behind other screens and a reload, and cancels only after a question', async () => {
    const { page, call } = await openApp('/run')
    await scan(page, 'C1')
    await continueButton(page).waitFor()
    await page.keyboard.press('Alt+3')
    await page.waitForURL(/#\/runs$/)
    await page.reload()
    await page.getByRole('link', { name: /Run waits for you/ }).click()
    await continueButton(page).waitFor()
    await page.keyboard.press('Escape')
    await page.locator('button:focus', { hasText: 'Keep running' }).click()
    await answerWith(page, 'Enter')
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Cancel the run' }).click()
    expect(await verdictOf(page)).toBe('INCOMPLETE')
    expect((await latestRun(call)).state).toBe('cancelled')
  })

  it('resumes from Home after the process is killed', async () => {
    const first = await openApp('/run')
    await scan(first.page, 'D1')
    await pressOnUntil(first.page, heading(first.page, 'White at point 3'))
    await first.page.close()
    await first.host.stop('SIGKILL')

    const { page } = await openApp('/', { dataDir: first.dataDir })
    await page.getByRole('link', { name: 'Resume' }).click()
    await page
      .getByRole('listitem')
      .filter({ hasText: /White at point 2\s*, done/ })
      .waitFor()
    expect(await handOver(page)).toBe('PASS')
  })

  it('pairs a run after a stress with the one before it', async () => {
    const { page, call, go, dataDir } = await openApp('/')
    const run = 'run --panel B116XW03 --serial E1 --bench sim --seed 7 --json'.split(' ')
    const before = (await cli(...run, '--data', dataDir)).json
    const [stress] = (await call('specs.get', { model: 'B116XW03 V0' })).reliability
    await go(`/run?before=${before.id}`)
    await page.getByLabel('Stress that').selectOption({ label: stress.title })
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Start the run' }).click()
    await handOver(page)
    expect(await latestRun(call)).toMatchObject({
      serial: 'E1',
      simulation: { seed: 7 },
      stress: { beforeRunId: before.id, title: stress.title, conditions: stress.conditions }
    })
  })
})
