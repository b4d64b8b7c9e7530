import { readFile } from 'node:fs/promises'
import { BrowserWindow, powerSaveBlocker, screen } from 'electron'
import type { Rectangle } from 'electron'
import { BenchError } from '@shared/errors'
import type { Frame } from '@shared/patterns/frame'
import type { Monitor, PatternWindow } from '../../devices/outputs/display/host'
import { resourcePath } from '../../support/paths'
import { displayOf } from './monitors'
import { isAtOrigin } from './scaling'

const EMPTY_PAGE = `data:text/html,<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'"><title>Panelbench pattern</title><body>`
const PAINT_DEADLINE_MS = 20_000
/** Some systems take this long to finish going full screen. */
const FILL_DEADLINE_MS = 3000

export const monitorLost = ({ name }: Monitor): BenchError =>
  new BenchError(
    'disconnected',
    `The pattern is no longer on ${name}. Plug the monitor in again, and leave its display settings as they were.`
  )

/**
 * On X11 a window that takes no focus is outside the window manager, so it cannot go full screen,
 * and Chromium takes a pixel off one that is exactly a monitor's size. One point larger avoids both.
 */
const placement = (bounds: Rectangle) =>
  process.platform === 'linux'
    ? {
        ...bounds,
        width: bounds.width + 1,
        height: bounds.height + 1,
        enableLargerThanScreen: true
      }
    : { ...bounds, fullscreen: true }

/** Each row that differs from the old frame's, with the lines that get it. */
function changesOf(frame: Frame, old: Frame | undefined): [string, number[]][] {
  const linesOf = new Map<Uint8Array, number[]>()
  frame.rows.forEach((row, y) => {
    if (row === old?.rows[y]) return
    const lines = linesOf.get(row) ?? []
    lines.push(y)
    linesOf.set(row, lines)
  })
  return [...linesOf].map(([row, lines]) => [Buffer.from(row).toString('base64'), lines])
}

export class FullScreenWindow implements PatternWindow {
  private readonly window: BrowserWindow
  private readonly loaded: [Frame?, Frame?] = []
  private filled = false

  constructor(
    private readonly monitor: Monitor,
    bounds: Rectangle,
    onClosed: () => void
  ) {
    this.window = new BrowserWindow({
      ...placement(bounds),
      show: false,
      frame: false,
      hasShadow: false,
      roundedCorners: false,
      // The keyboard stays with the wizard.
      focusable: false,
      skipTaskbar: true,
      backgroundColor: '#000000',
      // A session of its own keeps the app's zoom away from it.
      webPreferences: { partition: 'pattern', sandbox: true, backgroundThrottling: false }
    })
    this.window.removeMenu()
    this.window.setAlwaysOnTop(true, 'screen-saver')
    this.window.webContents.on('render-process-gone', () => this.close())

    // Otherwise the system would move the window onto the operator's monitor.
    const closeIfLost = (): void => void (displayOf(monitor) ?? this.close())
    screen.on('display-removed', closeIfLost).on('display-metrics-changed', closeIfLost)
    const blocker = powerSaveBlocker.start('prevent-display-sleep')
    this.window.on('closed', () => {
      screen.off('display-removed', closeIfLost).off('display-metrics-changed', closeIfLost)
      powerSaveBlocker.stop(blocker)
      onClosed()
    })
  }

  async start(): Promise<void> {
    await this.window.loadURL(EMPTY_PAGE)
    await this.run(`${await readFile(resourcePath('display', 'page.js'), 'utf8')};true`)
    this.window.showInactive()
  }

  async load(buffer: 0 | 1, frame: Frame): Promise<void> {
    const changes = JSON.stringify(changesOf(frame, this.loaded[buffer]))
    await this.run(`pattern.load(${buffer}, ${frame.width}, ${frame.height}, ${changes})`)
    this.loaded[buffer] = frame
  }

  async present(buffer: 0 | 1): Promise<void> {
    const wasFilled = this.filled
    const deadlineMs = Date.now() + (wasFilled ? 0 : FILL_DEADLINE_MS)
    do this.filled = (await this.run(`pattern.present(${buffer})`)) === true && this.onMonitor()
    while (!this.filled && Date.now() < deadlineMs)
    if (this.filled) return
    if (wasFilled) throw monitorLost(this.monitor)
    throw new BenchError(
      'unsupported',
      `The pattern window could not fill ${this.monitor.name}. Set that monitor's scaling to 100 % in the system's display settings.`
    )
  }

  close(): void {
    if (!this.window.isDestroyed()) this.window.destroy()
  }

  private onMonitor(): boolean {
    const display = displayOf(this.monitor)
    if (!display || this.window.isDestroyed() || !this.window.isVisible()) return false
    return isAtOrigin(this.window.getContentBounds(), display.bounds, display.scaleFactor)
  }

  /** A script in a window that has gone, or has stopped painting, would never settle. */
  private run(script: string): Promise<unknown> {
    if (this.window.isDestroyed()) return Promise.reject(monitorLost(this.monitor))
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(monitorLost(this.monitor))
      const deadline = setTimeout(fail, PAINT_DEADLINE_MS).unref()
      this.window.once('closed', fail)
      void this.window.webContents
        .executeJavaScript(script)
        .then(resolve, fail)
        .finally(() => {
          clearTimeout(deadline)
          this.window.off('closed', fail)
        })
    })
  }
}
