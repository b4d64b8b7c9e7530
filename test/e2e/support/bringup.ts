import { expect } from 'vitest'
import { openApp, savedFile } from './app'

export async function openBringup(model) {
  const app = await openApp(`/bringup?panel=${encodeURIComponent(model)}`)
  const { page } = app
  const button = (name) => page.getByRole('button', { name })
  const step = (name) => page.getByRole('tab', { name }).first().click()
  async function tickChecklist() {
    await page.getByText('Before first power').waitFor()
    for (const box of await page.getByRole('checkbox').all()) await box.press('Space')
  }
  async function powerUp(fault) {
    await tickChecklist()
    await step('Power')
    if (fault) await page.getByLabel('Fault to practise on').selectOption(fault)
    await button('Power up').press('Enter')
    await page.getByText('Powered, with video from').waitFor()
  }
  return { ...app, button, step, tickChecklist, powerUp }
}

/** Picks as an operator does: the drawing that is the same, pixel for pixel, as the virtual panel. */
export async function pickWhatTheGlassShows(page, question) {
  const group = page.getByRole('group', { name: question })
  await group.waitFor()
  const pixels = (canvases) => canvases.map((canvas) => canvas.toDataURL())
  const [glass] = await page
    .getByRole('img', { name: 'The virtual panel' })
    .locator('canvas')
    .evaluateAll(pixels)
  const drawings = await group.locator('canvas').evaluateAll(pixels)
  expect(drawings.filter((drawing) => drawing === glass)).toHaveLength(1)
  await group.getByRole('button').nth(drawings.indexOf(glass)).press('Enter')
}

export const WRONG_EDGE = {
  model: 'EXAMPLE-RGB',
  fault: 'clock-edge',
  cause: 'The data is sampled on the wrong clock edge'
}
export const WRONG_LANES = {
  model: 'EXAMPLE-DSI',
  fault: 'lane-count',
  cause: 'The source and the panel use different numbers of lanes'
}

/** Finds the fault from the pictures alone, mends it, proves the link and the mode, and saves the device tree. */
export async function fromSymptomToExport({ model, fault, cause }) {
  const { page, button, step, powerUp } = await openBringup(model)
  await powerUp(fault)
  await step('Link')
  await pickWhatTheGlassShows(page, /Four ramps/)
  await page.getByRole('heading', { name: cause }).waitFor()
  const fix = await page.getByText(/^(Turn the clock|Set the source to)/).textContent()
  await button('Change it on the virtual bench').click()
  for (const question of [/Four ramps/, /eight dark steps/, /step down its middle/, /thin lines/])
    await pickWhatTheGlassShows(page, question)
  await page.getByText('The link is sound').waitFor()

  await step('Timing')
  await button('Apply to the panel').click()
  await button('Yes, it holds').click()
  await page.getByText('This mode is proven').waitFor()

  await step('Export')
  await page
    .getByRole('status')
    .getByText(/Mode proven.*Link proven on the virtual bench/)
    .waitFor()
  const { bytes } = await savedFile(page, () => button(`Save ${model}`).click())
  return { fix, tree: bytes.toString() }
}
