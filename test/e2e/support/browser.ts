import { chromium } from 'playwright-core'
import { available, findProgram } from '../../support/needs'

/** Long enough for a loaded machine; it only catches a hang. */
export const PATIENCE_MS = 60_000
export const WINDOW = { width: 1366, height: 768 }

const browserPath =
  process.env.PANELBENCH_BROWSER ??
  ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'msedge']
    .map(findProgram)
    .find(Boolean)

export const hasBrowser = () => available(browserPath, 'Chromium on PATH or in PANELBENCH_BROWSER')

export const launchBrowser = () =>
  chromium.launch({
    executablePath: browserPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync'
    ]
  })
