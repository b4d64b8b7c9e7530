import type { Frame } from '@shared/patterns/frame'

/** A picture as it lies in an adapter's memory. */
export interface StoredPicture {
  memory: Buffer
  width: number
  height: number
  /** Rows follow one another without padding. */
  planes: { base: number; rowBytes: number }[]
  decodeRow(y: number): Uint8Array
}

/** Reads frames out of memory. Only rows that were written are read again, and equal rows once. */
export class Scanout {
  private rows: readonly Uint8Array[] = []
  private readonly dirty: Uint8Array

  constructor(private readonly picture: StoredPicture) {
    this.dirty = new Uint8Array(picture.height).fill(1)
  }

  written(address: number, length: number): void {
    for (const { base, rowBytes } of this.picture.planes) {
      const first = Math.max(0, Math.floor((address - base) / rowBytes))
      const end = Math.min(this.dirty.length, Math.ceil((address + length - base) / rowBytes))
      for (let y = first; y < end; y++) this.dirty[y] = 1
    }
  }

  /** Undefined when nothing on screen was written since the last frame. */
  nextFrame(): Frame | undefined {
    if (!this.dirty.includes(1)) return undefined
    const { width, height } = this.picture
    const rows: Uint8Array[] = []
    for (let y = 0; y < height; y++) {
      const kept = this.dirty[y] ? undefined : this.rows[y]
      const twinY = kept ? undefined : [y - 1, y - 2].find((above) => this.alike(y, above))
      rows.push(kept ?? rows[twinY ?? y] ?? this.picture.decodeRow(y))
    }
    this.dirty.fill(0)
    this.rows = rows
    return { width, height, rows }
  }

  private alike(y: number, above: number): boolean {
    const { memory, planes } = this.picture
    return (
      above >= 0 &&
      planes.every(({ base, rowBytes }) => {
        const [one, other] = [base + y * rowBytes, base + above * rowBytes]
        return memory.compare(memory, one, one + rowBytes, other, other + rowBytes) === 0
      })
    )
  }
}
