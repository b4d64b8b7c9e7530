import { app, dialog, powerSaveBlocker } from 'electron'
import type { BrowserWindow, MessageBoxOptions } from 'electron'
import { STOP_SIGNALS } from '../support/signals'

const IN_MID_RUN = {
  message: 'A run is under way. Quit anyway?',
  detail:
    'The bench is shut down in order. The readings so far are saved, and the run can be resumed at the next start.',
  buttons: ['Keep running', 'Quit']
}
const WITH_EDITS = {
  message: 'Your changes are not saved. Quit anyway?',
  buttons: ['Keep editing', 'Quit']
}

/** Asks before quitting would break off a run or lose edits, and keeps the PC awake during a run. */
export class QuitGuard {
  hasUnsavedEdits = false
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
    for (const signal of STOP_SIGNALS) process.on(signal, () => void this.quit())
    // Windows ends the process as soon as `session-end` returns, so its shutdown or log-off is held
    // at the question before. It goes on when the app has exited.
    window.on('query-session-end', (event) => {
      event.preventDefault()
      void this.quit()
    })
    window.on('session-end', () => void this.quit())
  }

  setRunActive(active: boolean): void {
    if (this.blocker !== undefined) powerSaveBlocker.stop(this.blocker)
    // The panel may be one of this PC's displays, so they have to stay on too.
    this.blocker = active ? powerSaveBlocker.start('prevent-display-sleep') : undefined
  }

  private async askThenQuit(): Promise<void> {
    if (this.asking || this.quitting) return
    this.asking = true
    const mayQuit =
      (this.blocker === undefined || (await this.confirm(IN_MID_RUN))) &&
      (!this.hasUnsavedEdits || (await this.confirm(WITH_EDITS)))
    this.asking = false
    if (mayQuit) await this.quit()
  }

  /** The first button stays, and is the default. */
  private async confirm(question: MessageBoxOptions): Promise<boolean> {
    const options = { ...question, type: 'warning', defaultId: 0, cancelId: 0 } as const
    return (await dialog.showMessageBox(this.window, options)).response === 1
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
