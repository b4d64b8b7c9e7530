import { app, globalShortcut } from 'electron'
import { BenchError } from '@shared/errors'
import type { DisplayHost, Monitor, PatternWindow } from '../../devices/outputs/display/host'
import { displayOf, listMonitors } from './monitors'
import { FullScreenWindow, monitorLost } from './window'

/** Long enough to pause or cancel whatever is putting the pattern up. */
const ESCAPE_SECONDS = 30

/** Call it before the app is ready: colour management can only be turned off at start-up. */
export function createDisplayHost(): DisplayHost {
  if (app.isReady()) throw new Error('The display host must be created before the app is ready.')
  // With the monitor taken to be sRGB, as canvases are, Chromium converts nothing.
  app.commandLine.appendSwitch('force-color-profile', 'srgb')
  let escapedUntilMs = 0

  async function open(monitor: Monitor): Promise<PatternWindow> {
    const display = displayOf(monitor)
    if (!display) throw monitorLost(monitor)
    if (Date.now() < escapedUntilMs)
      throw new BenchError(
        'disconnected',
        `The pattern was put away with Esc. It can return after ${ESCAPE_SECONDS} seconds.`
      )
    const window = new FullScreenWindow(monitor, display.bounds, () => {
      if (monitor.primary) globalShortcut.unregister('Escape')
    })
    // On the main monitor the pattern hides the app itself, so there must be a way out.
    if (monitor.primary)
      globalShortcut.register('Escape', () => {
        escapedUntilMs = Date.now() + ESCAPE_SECONDS * 1000
        window.close()
      })
    try {
      await window.start()
      return window
    } catch (error) {
      window.close()
      throw error
    }
  }

  return { monitors: listMonitors, open }
}
