import { lowerFirst, sortBy } from 'es-toolkit'
import type { EdidField, EdidTiming } from '@shared/edid'
import type { Finding } from '@shared/finding'
import { refreshHz } from '@shared/timing/timing'
import { BLOCK_BYTES, checksumFor, hexLabel, numberAt, spacedHex } from './bytes'

export type StatedTiming = Omit<EdidTiming, 'source' | 'usable'>

export type Marks = Pick<EdidField, 'perUnit' | 'wrong'>
export const PER_UNIT: Marks = { perUnit: true }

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

  /** Names the last of some bytes that should sum to zero, and notes it if they do not. */
  addChecksum(start: number, offset: number, label: string, code: string): void {
    if (!this.has(offset, 1)) return
    const stated = hexLabel(this.number(offset))
    const right = hexLabel(checksumFor(this.slice(start, offset - start)))
    if (stated === right) return this.addField(offset, 1, label, stated, PER_UNIT)
    this.addField(offset, 1, label, `${stated}, should be ${right}`, { ...PER_UNIT, wrong: true })
    const message = `the ${lowerFirst(label)} is ${stated} and should be ${right}, so some byte is wrong.`
    this.addFinding(code, label, message)
  }

  /** Names a run of bytes. Without a value it is shown in hex. */
  addField(offset: number, length: number, label: string, value?: string, marks?: Marks): void {
    if (length === 0 || !this.has(offset, length)) return
    value ??= spacedHex(this.slice(offset, length))
    this.fields.push({ offset: this.index * BLOCK_BYTES + offset, length, label, value, ...marks })
  }

  /** Notes something that is wrong in the field of this label. */
  addFinding(code: string, label: string, message: string): void {
    this.findings.push({ code, ids: [label], message: `${this.title}: ${message}` })
  }

  addTiming(offset: number, length: number, timing: StatedTiming): void {
    const usable = isUsable(timing)
    this.timings.push({ ...timing, usable, source: this.title })
    const label = `Detailed timing ${this.timings.length}`
    this.addField(offset, length, label, describeTiming(timing))
    if (!usable)
      this.addFinding(
        'bad-timing',
        label,
        `the timing at byte ${offset} is no video mode (${describeTiming(timing)}).`
      )
  }

  /** The fields in order, with the bytes that none of them names filled in. */
  allFields(): EdidField[] {
    const start = this.index * BLOCK_BYTES
    const named = sortBy(this.fields, ['offset'])
    let next = 0
    // The last turn, with no field, takes the gap up to the end of the block.
    for (const field of [...named, undefined]) {
      const gap = this.slice(next, (field ? field.offset - start : this.bytes.length) - next)
      if (gap.every((byte) => byte === 0)) this.addField(next, gap.length, 'Padding', 'zeros')
      else this.addField(next, gap.length, 'Not decoded')
      if (field) next = field.offset - start + field.length
    }
    return sortBy(this.fields, ['offset'])
  }
}
