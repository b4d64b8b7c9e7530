import type { EdidField, EdidTiming } from '@shared/edid'
import type { Finding } from '@shared/finding'
import { refreshHz } from '@shared/timing'
import { BLOCK_BYTES, numberAt, spacedHex } from './bytes'

export type StatedTiming = Omit<EdidTiming, 'source' | 'usable'>

export const isUsable = (timing: StatedTiming): boolean =>
  timing.width >= 16 && timing.height >= 16 && timing.hBack >= 0 && timing.vBack >= 0

function describeTiming(timing: StatedTiming): string {
  const { width, height, interlaced, hFront, hSync, hBack, vFront, vSync, vBack } = timing
  // Each field of an interlaced mode has half the lines, and half a line more.
  const rate = refreshHz(interlaced ? { ...timing, height: height / 2 + 0.5 } : timing)
  const sign = (positive: boolean) => (positive ? '+' : '-')
  return [
    `${width}x${height}${interlaced ? 'i' : ''}${Number.isFinite(rate) ? ` at ${rate.toFixed(2)} Hz` : ''}`,
    `${timing.pixelClockKHz / 1000} MHz`,
    `H ${hFront}/${hSync}/${hBack} ${sign(timing.hSyncPositive)}`,
    `V ${vFront}/${vSync}/${vBack} ${sign(timing.vSyncPositive)}`,
    ...(timing.widthMm ? [`${timing.widthMm} x ${timing.heightMm} mm`] : [])
  ].join(', ')
}

/** One block, and what has been made of it so far. Offsets are from the block's start. */
export class BlockReader {
  readonly fields: EdidField[] = []
  readonly timings: EdidTiming[] = []
  readonly findings: Finding[] = []
  readonly title: string

  constructor(
    readonly bytes: Uint8Array,
    readonly index: number,
    readonly type: string
  ) {
    this.title = `Block ${index} (${type})`
  }

  number(offset: number, length = 1): number {
    return numberAt(this.bytes, offset, length)
  }

  slice(offset: number, length: number): Uint8Array {
    return this.bytes.subarray(offset, offset + length)
  }

  has(offset: number, length: number): boolean {
    return offset + length <= this.bytes.length
  }

  /** Names a run of bytes. Without a value it is shown in hex. */
  field(offset: number, length: number, label: string, value?: string, perUnit?: true): void {
    if (length === 0 || !this.has(offset, length)) return
    value ??= spacedHex(this.slice(offset, length))
    this.fields.push({ offset: this.index * BLOCK_BYTES + offset, length, label, value, perUnit })
  }

  find(code: string, field: string, message: string): void {
    this.findings.push({ code, ids: [field], message: `${this.title}: ${message}` })
  }

  timing(offset: number, length: number, timing: StatedTiming): void {
    const usable = isUsable(timing)
    this.timings.push({ ...timing, usable, source: this.title })
    const label = `Detailed timing ${this.timings.length}`
    this.field(offset, length, label, describeTiming(timing))
    if (!usable)
      this.find(
        'bad-timing',
        label,
        `the timing at byte ${offset} is no video mode (${describeTiming(timing)}).`
      )
  }

  /** The fields in order, with the bytes that none of them names filled in. */
  allFields(): EdidField[] {
    const start = this.index * BLOCK_BYTES
    const named = [...this.fields].sort((a, b) => a.offset - b.offset)
    let next = 0
    for (const field of [...named, undefined]) {
      const gap = this.slice(next, (field ? field.offset - start : this.bytes.length) - next)
      if (gap.every((byte) => byte === 0)) this.field(next, gap.length, 'Padding', 'zeros')
      else this.field(next, gap.length, 'Not decoded')
      if (field) next = field.offset - start + field.length
    }
    return this.fields.sort((a, b) => a.offset - b.offset)
  }
}
