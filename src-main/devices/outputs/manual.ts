import { BenchError } from '@shared/errors'
import { pixelAt } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'
import type { Operator, Task } from '@shared/runs/prompt'
import { refreshHz } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { isOneColor, sameRow } from './changes'
import type { Output, OutputCapabilities } from './output'
import { noBacklight } from './rules'

/** A pattern's name counts in the panel's levels, and a generator's dial in bytes. */
function codesOf(frame: Frame): string {
  const [first] = frame.rows
  const flat = first && isOneColor(first) && frame.rows.every((row) => sameRow(row, first))
  return flat ? `: R, G, B = ${pixelAt(frame, 0, 0).join(', ')} of 255` : ''
}

/** A person who sets a pattern generator by hand. They are asked only when something changes. */
export class ManualOutput implements Output {
  readonly identity = { model: 'Generator set by hand' }
  readonly capabilities: OutputCapabilities = {
    format: 'set by hand',
    depthBits: 8,
    customTiming: false,
    backlight: false,
    anyPicture: false
  }
  private mode?: string
  private pattern?: string

  constructor(private readonly operator: Operator) {}

  async setMode(timing: Timing): Promise<void> {
    const refresh = Number(refreshHz(timing).toFixed(1))
    const mode = `${timing.width}x${timing.height} at ${refresh} Hz (pixel clock ${timing.pixelClockKHz / 1000} MHz)`
    if (mode === this.mode) return
    this.mode = this.pattern = undefined
    await this.ask(`Set the generator to ${mode}, full range, and switch its output on.`)
    this.mode = mode
  }

  async show(frame: Frame, name: string): Promise<void> {
    if (name === this.pattern) return
    // If the question is interrupted, the generator may be showing either pattern.
    this.pattern = undefined
    await this.ask(`Set the generator to the pattern "${name}"${codesOf(frame)}.`, {
      type: 'pattern',
      pattern: name
    })
    this.pattern = name
  }

  preload(): Promise<void> {
    return this.flip()
  }

  async flip(): Promise<void> {
    throw new BenchError(
      'unsupported',
      'A generator set by hand cannot switch pictures on cue. Import a capture of the switch, or use another output.'
    )
  }

  async stopVideo(): Promise<void> {
    if (!this.mode) return
    this.mode = this.pattern = undefined
    await this.ask('Switch the generator’s output off.')
  }

  async readEdid(): Promise<undefined> {
    return undefined
  }

  async setBacklight(): Promise<void> {
    throw noBacklight(this.identity)
  }

  // There is no connection to lose or to close.
  async assertPresent(): Promise<void> {}
  async reconnect(): Promise<void> {}
  async close(): Promise<void> {}

  private async ask(text: string, task?: Task): Promise<void> {
    await this.operator.ask({ kind: 'confirm', text, task })
  }
}
