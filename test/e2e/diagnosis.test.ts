import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { hasProgram } from '../support/needs'
import { expectAccessible, hasBrowser } from './support/app'
import {
  fromSymptomToExport,
  openBringup,
  pickWhatTheGlassShows,
  WRONG_EDGE,
  WRONG_LANES
} from './support/bringup'

/** What dtc makes of a tree. test/kernel holds the same two against the kernel's bindings. */
const compiled = (tree) =>
  execFileSync('dtc', ['-I', 'dtb', '-O', 'dts'], {
    input: execFileSync('dtc', ['-I', 'dts', '-O', 'dtb'], { input: tree }),
    encoding: 'utf8'
  })

describe.skipIf(!hasBrowser() || !hasProgram('dtc'))('the link diagnosis', () => {
  it('takes an RGB panel from the wrong clock edge to a device tree', async () => {
    const { fix, tree } = await fromSymptomToExport(WRONG_EDGE)
    // The panel samples on the falling edge, so the data is driven on the rising one.
    expect(fix).toContain('pixelclk-active = <1>')
    expect(compiled(tree)).toContain('pixelclk-active = <0x01>;')
  })

  it('takes a DSI panel from the wrong lane count to a device tree', async () => {
    const { fix, tree } = await fromSymptomToExport(WRONG_LANES)
    expect(fix).toContain('2 lanes')
    expect(compiled(tree)).toContain('data-lanes = <0x01 0x02>;')
  })

  it('finds why a panel is blank, and turns a shift into porches', async () => {
    const { page, button, step, call, powerUp } = await openBringup('EXAMPLE-RGB')
    await powerUp('de-polarity')
    await step('Link')
    await pickWhatTheGlassShows(page, /Four ramps/)
    await button('Measure on the virtual panel').first().click()
    await page.getByText('It is as it should be').waitFor()
    await expectAccessible(page)
    await button('Measure on the virtual panel').click()
    await page.getByText('de-active = <1>').waitFor()

    await button('Power down').click()
    await step('Power')
    await page.getByLabel('Fault to practise on').selectOption('shifted')
    await button('Power up').click()
    await page.getByText('Powered, with video from').waitFor()
    await step('Link')
    await pickWhatTheGlassShows(page, /Four ramps/)
    await page.getByLabel('Gap left of it').fill('12')
    await page.getByLabel('First tick at the top').fill('10')
    await page.getByLabel('Gap above it').fill('7')
    await page.getByText('12 pixels too far right and 3 lines too high').waitFor()
    await expectAccessible(page)
    await button('Apply these porches').click()
    await button('Apply these porches').waitFor({ state: 'hidden' })
    expect((await call('bringup.state')).timing).toMatchObject({
      hBack: 68,
      hFront: 112,
      vBack: 11,
      vFront: 5
    })
    await button('Back to the pictures').click()
    await pickWhatTheGlassShows(page, /Four ramps/)
    await page.getByRole('group', { name: /eight dark steps/ }).waitFor()
  })
})
