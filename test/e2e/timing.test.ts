import { describe, expect, it } from 'vitest'
import { NODE } from '../main/timings/samples'
import { expectAccessible, hasBrowser, openApp } from './support/app'

describe.skipIf(!hasBrowser())('bringing a timing in', () => {
  it("takes a pasted node to a mode that the board's clocks can make, with no power", async () => {
    const { page } = await openApp('/bringup?panel=EXAMPLE-RGB')
    const button = (name) => page.getByRole('button', { name })
    await page.getByRole('tab', { name: 'Timing' }).click()
    await button('Bring a timing in').click()
    await page.getByLabel('Paste the settings').fill('hactive = <800>;')
    await page.getByText('clock-frequency is missing').waitFor()
    await page
      .getByLabel('Paste the settings')
      .fill(`${NODE.replace('30000000', '40000000')} pixelclk-active = <0>;`)
    await page.getByText('the source has rising, and the panel needs falling').waitFor()
    await expectAccessible(page)
    await button('Put it in the editor').click()

    await page.getByLabel("The board's clocks").fill('160/n')
    await page.getByText('Pixel clock from 40 MHz to 32 MHz').waitFor()
    await button('Make these changes').click()
    await page.getByText('The board can make the mode in the editor.').waitFor()
    expect(await page.getByLabel('Pixel clock').inputValue()).toBe('32')
  })
})
