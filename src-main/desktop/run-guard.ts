import { app, dialog, powerSaveBlocker } from 'electron'
import type { BrowserWindow } from 'electron'

/** While a run is on, keeps the PC awake and asks before the app quits. */
export class RunGuard {
  private blocker: number | undefined
  private asking = false
  private quitting = false

  /** `tearDown` powers the bench down and saves; it runs on every way out of the app. */
  constructor(
    private readonly window: BrowserWindow,
    private readonly tearDown: () => Promise<void>
  ) {
    const hold = (event: { preventDefault(): void }): void => {
      event.preventDefault()
      void this.askThenQuit()
    }
    window.on('close', hold)
    app.on('before-quit', hold)
    // Nobody is there to answer a question when the system itself asks.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void this.quit())
    window.on('session-end', () => void this.quit())
  }

  setRunActive(active: boolean): void {
    if (this.blocker !== undefined) powerSaveBlocker.stop(this.blocker)
    // The panel may be one of this PC's displays, so they have to stay on too.
    this.blocker = active ? powerSaveBlocker.start('prevent-display-sleep') : undefined
  }

  private async askThenQuit(): Promise<void> {
    if (this.asking || this.quitting) return
    if (this.blocker === undefined) return this.quit()
    this.asking = true
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: 'A run is under way. Quit anyway?',
      detail:
        'The bench is shut down in order. The readings so far are saved, and the run can be resumed at the next start.',
      buttons: ['Keep running', 'Quit'],
      defaultId: 0,
      cancelId: 0
    })
    this.asking = false
    if (response === 1) await this.quit()
  }

  private async quit(): Promise<void> {
    if (this.quitting) return
    this.quitting = true
    try {
      await this.tearDown()
    } finally {
      app.exit()
    }
  }
}
