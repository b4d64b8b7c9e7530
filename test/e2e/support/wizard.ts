import { execFileSync } from 'node:child_process'

export const continueButton = (page) =>
  page.getByRole('button', { name: /^(Continue|Finish the run)/ })
export const verdictCard = (page) => page.getByRole('region', { name: 'Verdict' })
export const stepTitle = (page) => page.getByRole('region', { name: 'This step' }).locator('h2')

/** Types into whatever has the focus and ends with Enter, as a barcode scanner does. */
export async function scan(page, serial) {
  await page.locator('input[placeholder^="Scan"]:focus').waitFor()
  await page.keyboard.type(serial)
  await page.keyboard.press('Enter')
}

/** Presses a key at the open question, and waits until that question has gone. */
export async function answerWith(page, key) {
  const question = await page.getByRole('group', { name: 'Question' }).elementHandle()
  await page.keyboard.press(key)
  await question.waitForElementState('hidden')
}

/** Works the foot switch at each step until `goal` shows. Gives the number of presses. */
export async function pressOnUntil(page, goal, key = 'Enter') {
  for (let presses = 0; ; presses++) {
    await continueButton(page).or(goal).first().waitFor()
    if (await goal.isVisible()) return presses
    await answerWith(page, key)
  }
}

/** A PDF's text, as Poppler reads it. */
export const pdfText = (bytes) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' })
