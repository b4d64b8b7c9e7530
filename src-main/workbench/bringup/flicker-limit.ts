import { InputError } from '@shared/errors'
import { FLASHING_LIMIT_SECONDS } from '@shared/patterns/program'

/** Times a spell of flickering pictures, from the first of them to the next steady one. */
export class FlickerLimit {
  private timer?: NodeJS.Timeout
  /** True from the end of the time until a steady picture is asked for. */
  reached = false

  constructor(private readonly onReached: () => void) {}

  /** Call before a flickering picture goes up. It refuses one past the limit. */
  noteFlicker(): void {
    if (this.reached)
      throw new InputError(
        `The flickering pattern was stopped after ${FLASHING_LIMIT_SECONDS.usual} seconds. Start again to go on.`
      )
    this.timer ??= setTimeout(() => {
      this.reached = true
      this.onReached()
    }, FLASHING_LIMIT_SECONDS.usual * 1000).unref()
  }

  /** Call once a steady picture is up. */
  noteSteady(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    this.reached = false
  }
}
