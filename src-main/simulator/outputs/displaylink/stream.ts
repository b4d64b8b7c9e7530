// Written from the protocol notes of tubecable and Linux's udl. It shares nothing with the encoder.

export interface Chip {
  memory: Buffer
  writeRegister(register: number, value: number): void
  written(address: number, length: number): void
  violation(text: string): void
}

const SYNC = 0xaf
const OPCODE = { register: 0x20, flush: 0xa0, raw: 0x60, runs: 0x61, copy: 0x62, rlx: 0x63 }
const SIXTEEN_BIT = 0x08
const DRAW_HEADER_BYTES = 6

/** Carries out bulk commands, wherever the transfers happen to cut them. */
export class CommandStream {
  private bytes = Buffer.alloc(0)
  private at = 0
  /** A drawing command's pixels wait here until all of it has arrived. */
  private readonly staged = new Uint8Array(1024)
  private readonly stagedWords = new Uint16Array(this.staged.buffer)

  constructor(private readonly chip: Chip) {}

  receive(data: Uint8Array): void {
    this.bytes = Buffer.concat([this.bytes.subarray(this.at), data])
    for (this.at = 0; this.at < this.bytes.length;) {
      const start = this.at
      if (this.step()) continue
      this.at = start
      return
    }
  }

  /** As the chip may, this holds a command back until a byte follows it. */
  private get complete(): boolean {
    return this.at < this.bytes.length
  }

  private byte(): number {
    return this.bytes[this.at++] ?? 0
  }

  private count(): number {
    return this.byte() || 256
  }

  private address(): number {
    return (this.byte() << 16) | (this.byte() << 8) | this.byte()
  }

  private step(): boolean {
    if (this.byte() !== SYNC) {
      this.chip.violation('a byte outside any command')
      return true
    }
    if (!this.complete) return false
    const opcode = this.byte()
    if (opcode === SYNC) this.at--
    else if (opcode === OPCODE.register) return this.register()
    else if ((opcode & ~SIXTEEN_BIT & ~3) === OPCODE.raw) return this.draw(opcode)
    else if (opcode !== OPCODE.flush) this.chip.violation(`unknown command ${opcode.toString(16)}`)
    return true
  }

  private register(): boolean {
    const [register, value] = [this.byte(), this.byte()]
    if (this.complete) this.chip.writeRegister(register, value)
    return this.complete
  }

  private draw(opcode: number): boolean {
    if (this.at - 2 + DRAW_HEADER_BYTES > this.bytes.length) return false
    const size = opcode & SIXTEEN_BIT ? 2 : 1
    const kind = opcode & ~SIXTEEN_BIT
    const address = this.address()
    const length = this.count() * size
    const source = kind === OPCODE.copy ? this.address() : undefined
    const staged = source === undefined ? this.stage(kind, size, length) : length
    if (!this.complete) return false
    const { memory } = this.chip
    if (opcode === OPCODE.rlx) this.chip.violation('8-bit RLX, which no hardware is known to take')
    else if (staged !== length) this.chip.violation('runs that overshoot their command')
    else if (Math.max(address, source ?? 0) + length > memory.length)
      this.chip.violation('an address past the end of memory')
    else if (source === undefined) memory.set(this.staged.subarray(0, length), address)
    else if (source !== address && Math.abs(source - address) < length)
      this.chip.violation('an overlapping copy')
    else memory.copyWithin(address, source, source + length)
    this.chip.written(address, length)
    return true
  }

  /** Returns how many bytes the command's pixels came to. */
  private stage(kind: number, size: number, length: number): number {
    if (kind === OPCODE.raw) return this.literal(0, length)
    let filled = 0
    while (filled < length) {
      const count = this.count()
      if (kind === OPCODE.runs) filled = this.repeat(this.literal(filled, size), size, count - 1)
      else {
        filled = this.literal(filled, count * size)
        if (filled < length) filled = this.repeat(filled, size, this.byte())
      }
    }
    return filled
  }

  private literal(filled: number, length: number): number {
    for (let index = 0; index < length; index++) this.staged[filled + index] = this.byte()
    return filled + length
  }

  /** Repeats the last pixel staged. */
  private repeat(filled: number, size: number, times: number): number {
    const pixels = size === 1 ? this.staged : this.stagedWords
    const next = filled / size
    pixels.fill(pixels[next - 1] ?? 0, next, next + times)
    return filled + times * size
  }
}
