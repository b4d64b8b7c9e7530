import type { Box, Frame } from '@shared/patterns/frame'
import { hTotal, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { spanFinder } from '../changes'
import type { PixelFormat } from './formats'
import { PROPERTY_BYTES } from './probe'
import type { GudDevice } from './probe'

/** Small enough that one piece is encoded while the last is on its way. */
const MAX_PIECE_BYTES = 2 * 1024 * 1024
/** Each rectangle costs two control transfers, so neighbours this close go as one. */
const SMALLEST_GAP_ROWS = 16
/** Several rows, and as far back as LZ4 can refer. */
const SAMPLE_BYTES = 65_536
const MODE_FLAG = { hSyncPositive: 1, hSyncNegative: 2, vSyncPositive: 4, vSyncNegative: 8 }
const STATE_BYTES = 26
const HEADER_BYTES = 25

/** Makes one raw LZ4 block. */
export type Compress = (data: Buffer) => Uint8Array

/** A rectangle's header, and the bulk data that follows it. */
export interface Piece {
  header: Uint8Array
  data: Uint8Array
}

export function encodeState(device: GudDevice, timing: Timing): Uint8Array {
  const state = Buffer.alloc(STATE_BYTES + device.properties.size * PROPERTY_BYTES)
  const hSyncStart = timing.width + timing.hFront
  const vSyncStart = timing.height + timing.vFront
  let at = state.writeUInt32LE(Math.round(timing.pixelClockKHz))
  for (const count of [timing.width, hSyncStart, hSyncStart + timing.hSync, hTotal(timing)])
    at = state.writeUInt16LE(count, at)
  for (const count of [timing.height, vSyncStart, vSyncStart + timing.vSync, vTotal(timing)])
    at = state.writeUInt16LE(count, at)
  const hFlag = timing.hSyncPositive ? MODE_FLAG.hSyncPositive : MODE_FLAG.hSyncNegative
  const vFlag = timing.vSyncPositive ? MODE_FLAG.vSyncPositive : MODE_FLAG.vSyncNegative
  at = state.writeUInt32LE(hFlag | vFlag, at)
  at = state.writeUInt8(device.format.code, at)
  at = state.writeUInt8(device.connector, at)
  for (const [id, value] of device.properties)
    at = state.writeBigUInt64LE(value, state.writeUInt16LE(id, at))
  return state
}

const wholeOf = ({ width, height }: Frame): Box => ({ x: 0, y: 0, width, height })

/** One rectangle around each band of changed rows. */
function changedBoxes(frame: Frame, old: Frame | undefined): Box[] {
  const findSpans = spanFinder()
  const boxes: Box[] = []
  frame.rows.forEach((row, y) => {
    const spans = findSpans(row, old?.rows[y])
    const left = spans[0]?.start
    const right = spans.at(-1)?.end
    if (left === undefined || right === undefined) return
    const box = boxes.at(-1)
    if (box && y < box.y + box.height + SMALLEST_GAP_ROWS) {
      const x = Math.min(box.x, left)
      const width = Math.max(box.x + box.width, right) - x
      Object.assign(box, { x, width, height: y + 1 - box.y })
    } else boxes.push({ x: left, y, width: right - left, height: 1 })
  })
  return boxes
}

function packBox(frame: Frame, box: Box, format: PixelFormat, packed: Buffer): Buffer {
  const rowBytes = box.width * format.pixelBytes
  const packedAt = new Map<Uint8Array, number>()
  frame.rows.slice(box.y, box.y + box.height).forEach((row, index) => {
    const at = index * rowBytes
    const earlier = packedAt.get(row)
    if (earlier === undefined) {
      format.pack(row.subarray(3 * box.x, 3 * (box.x + box.width)), packed.subarray(at))
      packedAt.set(row, at)
    } else packed.copyWithin(at, earlier, earlier + rowBytes)
  })
  return packed
}

export const packFrame = (frame: Frame, format: PixelFormat): Buffer =>
  packBox(
    frame,
    wholeOf(frame),
    format,
    Buffer.alloc(frame.width * frame.height * format.pixelBytes)
  )

function encodePiece(box: Box, packed: Buffer, compress: Compress | undefined): Piece {
  const header = Buffer.alloc(HEADER_BYTES)
  let at = 0
  for (const field of [box.x, box.y, box.width, box.height, packed.length])
    at = header.writeUInt32LE(field, at)
  // Failing to compress noise takes longer than packing it, so a sample is tried first.
  const sample = packed.subarray(packed.length >> 1).subarray(0, SAMPLE_BYTES)
  const hopeless =
    sample.length === SAMPLE_BYTES && (compress?.(sample).length ?? 0) >= SAMPLE_BYTES
  const block = hopeless ? undefined : compress?.(packed)
  // Some firmware tells the two apart by comparing their lengths.
  if (!block || block.length >= packed.length) return { header, data: packed }
  header.writeUInt32LE(block.length, header.writeUInt8(1, at))
  return { header, data: block }
}

export class GudEncoder {
  /** Used in turn, since fresh memory of this size costs more than filling it does. */
  private readonly buffers: (Buffer | undefined)[] = [undefined, undefined]

  constructor(
    private readonly device: Pick<GudDevice, 'format' | 'fullUpdate' | 'maxBufferBytes'>,
    private readonly compress: Compress | undefined
  ) {}

  /**
   * What turns the old frame into the new; with no old frame, the whole of the new. A piece's data
   * stays valid while the next is made, and no longer.
   */
  *pieces(frame: Frame, old: Frame | undefined): Generator<Piece> {
    const { format, fullUpdate, maxBufferBytes } = this.device
    const changed = changedBoxes(frame, old)
    const boxes = fullUpdate && changed.length > 0 ? [wholeOf(frame)] : changed
    const pieceBytes = fullUpdate ? Infinity : Math.min(maxBufferBytes, MAX_PIECE_BYTES)
    for (const box of boxes) {
      const rowBytes = box.width * format.pixelBytes
      const rows = Math.max(1, Math.floor(pieceBytes / rowBytes))
      const bottom = box.y + box.height
      for (let y = box.y; y < bottom; y += rows) {
        const part = { ...box, y, height: Math.min(rows, bottom - y) }
        const packed = packBox(frame, part, format, this.nextBuffer(rowBytes * part.height))
        yield encodePiece(part, packed, this.compress)
      }
    }
  }

  /** The whole frame, in pieces that can be kept. */
  keptPieces(frame: Frame): Piece[] {
    return Array.from(this.pieces(frame, undefined), ({ header, data }) => ({
      header,
      data: new Uint8Array(data)
    }))
  }

  private nextBuffer(bytes: number): Buffer {
    const [spare] = this.buffers.reverse()
    const buffer = spare && spare.length >= bytes ? spare : Buffer.allocUnsafeSlow(bytes)
    this.buffers[0] = buffer
    return buffer.subarray(0, bytes)
  }
}

export async function loadLz4(): Promise<Compress> {
  const { compressSync } = await import('lz4-napi')
  // The library puts the length in front of the block.
  return (data) => compressSync(data).subarray(4)
}
