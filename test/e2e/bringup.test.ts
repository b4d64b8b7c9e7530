import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { hasProgram } from '../support/needs'
import { specOf } from '../support/specs'
import { tempDir } from '../support/temp'
import { chooseFile, expectAccessible, hasBrowser, savedFile } from './support/app'
import { openBringup, pickWhatTheGlassShows } from './support/bringup'

describe.skipIf(!hasBrowser() || !hasProgram('dtc'))('bring-up', () => {
  it('takes a virtual panel from a JEIDA mismatch to a device-tree node', async () => {
    const { page, button, step, powerUp, call, go } = await openBringup('B164RW01 V0')
    await page.getByRole('img', { name: /Signal connector/ }).waitFor()
    await expectAccessible(page)
    await step('Power')
    expect(await button('Power up').isDisabled()).toBe(true)
    await step('Wiring')
    await powerUp('jeida')
    await expectAccessible(page)

    await step('EDID')
    await button('Read from the adapter').click()
    await page.getByText('This is the EDID of B164RW01 V0').waitFor()
    await page.getByRole('option', { name: /Product code/ }).click()
    expect(await page.locator('.byte.chosen').allTextContents()).toEqual(['be', '10'])
    await expectAccessible(page)

    await step('Timing')
    const clockRow = page
      .getByRole('table', { name: 'against the datasheet' })
      .getByRole('row', { name: /MHz/ })
    await page.getByLabel('Pixel clock').fill('170')
    await clockRow.getByText('over').waitFor()
    await page.getByLabel('Pixel clock').fill('110,5')
    await clockRow.getByText('55.25 MHz').waitFor()
    await button('Apply to the panel').click()
    await page.getByText('The virtual panel shows this').waitFor()
    await expectAccessible(page)
    await page.keyboard.press('y')
    await page.getByText('This mode is proven').waitFor()
    await expectAccessible(page)

    await step('Link')
    await pickWhatTheGlassShows(page, /Four ramps/)
    await page
      .getByRole('heading', { name: 'The source sends VESA, and the panel takes JEIDA' })
      .waitFor()
    await button('Change it on the virtual bench').click()
    await page.getByRole('group', { name: /Four ramps/ }).waitFor()
    await expectAccessible(page)
    for (const question of [/Four ramps/, /eight dark steps/, /step down its middle/, /thin lines/])
      await pickWhatTheGlassShows(page, question)
    await page.getByText('The link is sound').waitFor()

    await step('Export')
    await page
      .getByRole('status')
      .getByText('Mapping jeida-18 proven on the virtual bench (SIMULATED)')
      .waitFor()
    await expectAccessible(page)
    const { name, bytes } = await savedFile(page, () => button('Save B164').click())
    expect(name).toBe('B164RW01-V0.dts')
    const blob = execFileSync('dtc', ['-I', 'dts', '-O', 'dtb'], { input: bytes })
    const tree = execFileSync('dtc', ['-I', 'dtb', '-O', 'dts'], { input: blob, encoding: 'utf8' })
    expect(`${bytes}`).toContain('Mapping jeida-18 proven')
    expect(tree).toContain(`clock-frequency = <0x${(110_500_000).toString(16)}>;`)
    expect(tree).toContain(`hactive = <0x${(1600).toString(16)}>;`)

    await go('/panels')
    await expect.poll(() => call('bringup.state'), { timeout: 30_000 }).toBeNull()
  })

  it('offers the exports that suit the link, and asks for what the spec leaves open', async () => {
    const { page, step, call, go } = await openBringup('B116XW03 V0')
    const formats = () => page.getByRole('tablist', { name: 'Formats' }).getByRole('tab')
    await step('Export')
    await expect.poll(() => formats().count()).toBe(4)

    const link = { type: 'other', channels: 1, perChannel: [] }
    await call('specs.save', { spec: { ...specOf('EXAMPLE-RGB'), model: 'OLD', link } })
    await go('/panels')
    await page.reload()
    await go('/bringup?panel=OLD')
    await step('Export')
    await step('ESP-IDF')
    const text = page.getByRole('region', { name: 'The export' })
    const assumed = page.getByRole('status').getByText('Sampling edge, rising')
    await text.getByText('.pclk_active_neg = 1').waitFor()
    await assumed.waitFor()
    await expectAccessible(page)
    await page.getByLabel('Sampling edge').selectOption('falling')
    await text.getByText('.pclk_active_neg = 0').waitFor()
    expect(await assumed.count()).toBe(0)

    await page.getByRole('combobox', { name: 'Link' }).selectOption('dsi')
    await text.getByText('.num_data_lanes = 1').waitFor()
    expect(await formats().allInnerTexts()).not.toContain('STM32 LTDC')
  })

  it('sweeps the corners, and reads flicker for VCOM', async () => {
    const { page, button, step, powerUp, call } = await openBringup('B116XW03 V0')
    await powerUp()
    await step('Timing')
    await button('Sweep the corners').click()
    for (let left = 7; left >= 0; left--) {
      await (left
        ? page.getByText(`${left} more to come`).waitFor()
        : page.getByText('more to come').waitFor({ state: 'hidden' }))
      await page.keyboard.press(left === 7 ? 'n' : 'y')
    }
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
    const corners = page.getByRole('table', { name: 'Corners' })
    expect([
      await corners.getByText('holds').count(),
      await corners.getByText('lost').count()
    ]).toEqual([7, 1])
    await expect
      .poll(async () => (await call('bringup.state')).timing?.pixelClockKHz, { timeout: 30_000 })
      .toBe(69_300)

    await step('VCOM')
    await button('Start trimming').click()
    await page.getByText('Lowest so far').waitFor()
    await expectAccessible(page)
    await button('Stop').click()
    await expect
      .poll(async () => (await call('bringup.state')).picture, { timeout: 30_000 })
      .toBe('gray:32')

    // Leaving in mid-trim must not put the closing grey over the next step's pattern.
    await button('Start trimming').click()
    await button('Stop').waitFor()
    await step('Link')
    await pickWhatTheGlassShows(page, /Four ramps/)
    await page.getByRole('group', { name: /eight dark steps/ }).waitFor()
  })

  it('warns before powering up in a mode outside the datasheet', async () => {
    const { page, button, step, tickChecklist, call } = await openBringup('B116XW03 V0')
    await tickChecklist()
    await step('Timing')
    await page.getByLabel('Pixel clock').fill('90')
    await step('Power')
    await button('Power up').click()
    await page.getByRole('dialog').getByText('over the maximum of 80').waitFor()
    expect(await call('bringup.state')).toBeNull()
    await button('Power up anyway').click()
    await page.getByText('The virtual panel shows no picture').waitFor()
  })

  it("suggests the spec of another panel's EDID, with no bench", async () => {
    const { page, button, step } = await openBringup('B116XW03 V0')
    const path = join(tempDir(), 'dump.txt')
    writeFileSync(path, specOf('B160HW02').edid.replace(/.{32}/g, '$&\r\n'))
    await step('EDID')
    await chooseFile(page, () => button('Open a file').click(), path)
    await page.getByRole('tab', { name: /Differences \([1-9]/ }).click()
    await page.getByRole('cell', { name: '0x0908' }).waitFor()
    expect(
      await page.getByRole('link', { name: 'Start a spec from it' }).getAttribute('href')
    ).toContain('/specs/edit?edid=00ffff')
    await button('Switch to B160HW02 V0').click()
    await page.getByText('This is the EDID of B160HW02 V0').waitFor()
    await page.getByRole('tab', { name: 'Side by side' }).click()
    await page.getByRole('cell', { name: '1920 × 1080' }).first().waitFor()
    await expectAccessible(page)
  })
})
