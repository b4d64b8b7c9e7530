// The bulk commands of DisplayLink DL-1x0 and DL-1x5 chips, as DisplayLink's libdlo uses them.

export const MAX_PIXELS_PER_COMMAND = 256

const START = 0xaf
const SET_REGISTER = 0x20
const FLUSH = 0xa0
const RAW = 0x60
const RUN_LENGTH = 0x61
const COPY = 0x62
/** Added to a drawing command for pixels of two bytes. */
const WIDE = 0x08

type PixelBytes = 1 | 2

/** More than the longest command, so that it completes one that a failed transfer cut short. */
export const PADDING = new Uint8Array(1024).fill(START)

/** A growing list of commands. Addresses count bytes; a count of 256 is written as 0. */
export class Commands {
  length = 0
  private bytes = new Uint8Array(4096)

  setRegister(register: number, value: number): void {
    this.reserve(4).set([START, SET_REGISTER, register, value], this.length)
    this.length += 4
  }

  /** The chip may hold back a command until more bytes follow it. */
  flush(): void {
    this.reserve(2).set([START, FLUSH], this.length)
    this.length += 2
  }

  copy(size: PixelBytes, address: number, count: number, source: number): void {
    this.begin(COPY, size, address, count)
    this.putAddress(source)
  }

  fill(size: PixelBytes, address: number, count: number, pixel: number): void {
    this.begin(RUN_LENGTH, size, address, count)
    this.putRun(size, count, pixel)
  }

  /** Pixels in the chip's byte order, as runs or raw, whichever is shorter. */
  draw(size: PixelBytes, address: number, pixels: Uint8Array, runs: number): void {
    const asRuns = runs * (size + 1) < pixels.length
    this.begin(asRuns ? RUN_LENGTH : RAW, size, address, pixels.length / size)
    if (asRuns) return this.putRuns(size, pixels)
    this.bytes.set(pixels, this.length)
    this.length += pixels.length
  }

  /** Returns the commands so far and starts again. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length)
    this.length = 0
    return taken
  }

  private begin(command: number, size: PixelBytes, address: number, count: number): void {
    const bytes = this.reserve(PADDING.length)
    bytes[this.length++] = START
    bytes[this.length++] = size === 2 ? command + WIDE : command
    this.putAddress(address)
    bytes[this.length++] = count
  }

  private putAddress(address: number): void {
    this.bytes[this.length++] = address >> 16
    this.bytes[this.length++] = address >> 8
    this.bytes[this.length++] = address
  }

  private putRun(size: PixelBytes, count: number, pixel: number): void {
    this.bytes[this.length++] = count
    if (size === 2) this.bytes[this.length++] = pixel >> 8
    this.bytes[this.length++] = pixel
  }

  private putRuns(size: PixelBytes, pixels: Uint8Array): void {
    const pixelAt = (at: number): number =>
      size === 2 ? ((pixels[at] ?? 0) << 8) | (pixels[at + 1] ?? 0) : (pixels[at] ?? 0)
    for (let start = 0, end = size; start < pixels.length; end += size) {
      if (end < pixels.length && pixelAt(end) === pixelAt(start)) continue
      this.putRun(size, (end - start) / size, pixelAt(start))
      start = end
    }
  }

  private reserve(room: number): Uint8Array {
    if (this.length + room > this.bytes.length) {
      const larger = new Uint8Array(this.bytes.length * 2)
      larger.set(this.bytes)
      this.bytes = larger
    }
    return this.bytes
  }
}
