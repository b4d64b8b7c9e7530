import type { Frame } from '@shared/patterns/frame'
import type { Timing } from '@shared/timing/timing'
import { Commands } from './commands'
import { writeFlip, writeMode, writePowerDown } from './registers'
import type { Planes } from './registers'
import { RowEncoder } from './rows'

/** Large enough that a pattern whose rows repeat goes in one transfer. */
const TRANSFER_BYTES = 256 * 1024
const MEMORY_BYTES = 16 * 1024 * 1024

/** Two frames of three bytes a pixel must fit, each in its half of the memory. */
export const MAX_PIXELS = Math.floor(MEMORY_BYTES / 6)

interface FrameBuffer {
  planes: Planes
  /** What it is known to hold. */
  frame?: Frame
}

const bufferAt = (base: number, { width, height }: Timing): FrameBuffer => ({
  planes: { high: base, low: base + 2 * width * height }
})

/** Turns the frames of one mode into bulk transfers, every one of which must be sent, in order. */
export class DisplayLinkEncoder {
  private readonly commands = new Commands()
  private shown: FrameBuffer
  private hidden: FrameBuffer

  constructor(private readonly timing: Timing) {
    this.shown = bufferAt(0, timing)
    this.hidden = bufferAt(MEMORY_BYTES / 2, timing)
  }

  start(frame: Frame): Iterable<Uint8Array> {
    writeMode(this.commands, this.timing, this.shown.planes)
    return this.update(this.shown, frame)
  }

  draw(frame: Frame): Iterable<Uint8Array> {
    if (frame === this.hidden.frame && frame !== this.shown.frame) {
      ;[this.shown, this.hidden] = [this.hidden, this.shown]
      writeFlip(this.commands, this.shown.planes)
    }
    return this.update(this.shown, frame)
  }

  /** Draws off screen, so that drawing the same frame later only switches buffers. */
  prepare(frame: Frame): Iterable<Uint8Array> {
    return this.update(this.hidden, frame)
  }

  private *update(buffer: FrameBuffer, frame: Frame): Generator<Uint8Array> {
    const rows = new RowEncoder(this.commands, buffer.planes, frame, buffer.frame)
    for (const [y, row] of frame.rows.entries()) {
      rows.encode(row, y)
      if (this.commands.length >= TRANSFER_BYTES) yield this.commands.take()
    }
    buffer.frame = frame
    this.commands.flush()
    yield this.commands.take()
  }
}

export function encodePowerDown(): Uint8Array {
  const commands = new Commands()
  writePowerDown(commands)
  commands.flush()
  return commands.take()
}
