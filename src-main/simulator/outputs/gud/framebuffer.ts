// Written from Linux's include/drm/gud.h. It shares nothing with the encoder.
import type { Timing } from '@shared/timing/timing'
import { JUNK } from '../adapter-interface'
import { Scanout } from '../scanout'

export const GUD_FORMAT = { rgb565: 0x40, rgb888: 0x50, xrgb8888: 0x80 }

export interface Rectangle {
  x: number
  y: number
  width: number
  height: number
}

/** The mode at the head of a state. */
export function decodeTiming(state: Buffer): Timing {
  const word = (offset: number): number => state.readUInt16LE(offset)
  const flags = state.readUInt32LE(20)
  return {
    width: word(4),
    height: word(12),
    pixelClockKHz: state.readUInt32LE(0),
    hFront: word(6) - word(4),
    hSync: word(8) - word(6),
    hBack: word(10) - word(8),
    vFront: word(14) - word(12),
    vSync: word(16) - word(14),
    vBack: word(18) - word(16),
    hSyncPositive: (flags & 1) !== 0,
    vSyncPositive: (flags & 4) !== 0
  }
}

export class Framebuffer {
  readonly pixelBytes: number
  readonly scanout: Scanout
  private readonly memory: Buffer

  constructor(
    readonly width: number,
    readonly height: number,
    readonly format: number
  ) {
    this.pixelBytes = { [GUD_FORMAT.rgb565]: 2, [GUD_FORMAT.rgb888]: 3 }[format] ?? 4
    this.memory = Buffer.alloc(width * height * this.pixelBytes, JUNK)
    this.scanout = new Scanout({
      memory: this.memory,
      width,
      height,
      planes: [{ base: 0, rowBytes: width * this.pixelBytes }],
      decodeRow: (y) => this.decodeRow(y)
    })
  }

  write({ x, y, width, height }: Rectangle, pixels: Buffer): void {
    const rowBytes = width * this.pixelBytes
    for (let row = 0; row < height; row++) {
      const address = ((y + row) * this.width + x) * this.pixelBytes
      pixels.copy(this.memory, address, row * rowBytes, (row + 1) * rowBytes)
      this.scanout.written(address, rowBytes)
    }
  }

  private decodeRow(y: number): Uint8Array {
    const { memory, pixelBytes } = this
    const row = new Uint8Array(this.width * 3)
    for (let to = 0, from = y * this.width * pixelBytes; to < row.length; to += 3) {
      if (pixelBytes === 2) {
        const word = memory.readUInt16LE(from)
        row.set([(word >> 11) << 3, ((word >> 5) & 0x3f) << 2, (word & 0x1f) << 3], to)
      } else {
        row[to] = memory[from + 2] ?? 0
        row[to + 1] = memory[from + 1] ?? 0
        row[to + 2] = memory[from] ?? 0
      }
      from += pixelBytes
    }
    return row
  }
}
