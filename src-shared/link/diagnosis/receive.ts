import { clamp } from 'es-toolkit'
import { byteToLevel, FRAME_BITS, levelToByte } from '../../patterns/frame'
import type { DepthBits, Frame } from '../../patterns/frame'
import type { LinkPanel } from '../link'
import { eachCode, eachRow } from './effects'
import type { Effect } from './effects'
import { parseFault } from './faults'
import { colorBit } from './pixel'

/** What can be wrong before the link's transmitter. */
interface Source {
  /** `limited` squeezes the codes into 16 to 235; `clipped` stretches 16 to 235 over the range. */
  range?: 'limited' | 'clipped'
  redBlueSwapped?: boolean
  /** Masks of the transmitter's parallel inputs that are stuck. */
  stuckLow?: number
  stuckHigh?: number
}

/** A faulty link between the transmitter's inputs and the receiver's outputs. */
export interface Wire {
  /** Equal for wires that do the same. */
  key: string
  /** A pixel of an even (0) or an odd (1) column. Each bit received depends on one bit sent. */
  carry(pixel: number, column: 0 | 1): number
  columnsSwapped?: boolean
}

const RANGES = {
  full: (code: number) => code,
  limited: (code: number) => Math.round(16 + (code * 219) / 255),
  clipped: (code: number) => clamp(Math.round(((code - 16) * 255) / 219), 0, 255)
}

function sourceOf(faults: string[], panel: LinkPanel): Source {
  const source: Source = {}
  for (const id of faults) {
    const { kind, color, bit, high } = parseFault(id, panel)
    const stuck = high ? 'stuckHigh' : 'stuckLow'
    if (kind === 'stuck-bit')
      source[stuck] = (source[stuck] ?? 0) | colorBit(color, bit + 8 - panel.depthBits)
    if (kind === 'red-blue') source.redBlueSwapped = true
    if (kind === 'limited-range') source.range = 'limited'
    if (kind === 'clipped-range') source.range = 'clipped'
  }
  return source
}

/**
 * A pixel is the OR of what each of its three codes gives alone. The table holds those: 256 entries
 * for red, then green, then blue.
 */
function tableFor(source: Source, wire: Wire | undefined, column: 0 | 1): Uint32Array {
  const { range = 'full', redBlueSwapped, stuckLow = 0, stuckHigh = 0 } = source
  const shifts = redBlueSwapped ? [0, 8, 16] : [16, 8, 0]
  return Uint32Array.from({ length: 768 }, (_, index) => {
    const sent = RANGES[range](index & 255) << (shifts[index >> 8] ?? 0)
    const input = (sent & ~stuckLow) | stuckHigh
    return wire ? wire.carry(input, column) : input
  })
}

const keptByte = (byte: number, depthBits: DepthBits): number =>
  levelToByte(byteToLevel(byte, depthBits), depthBits)

function rowMapper(source: Source, wire: Wire | undefined, depthBits: DepthBits) {
  const [first, second] = [tableFor(source, wire, 0), tableFor(source, wire, 1)]
  const kept = Uint8Array.from({ length: 256 }, (_, byte) => keptByte(byte, depthBits))
  const swap = wire?.columnsSwapped ? 1 : 0
  return (row: Uint8Array): Uint8Array => {
    const received = new Uint8Array(row.length)
    for (let x = 0; x * 3 < row.length; x++) {
      const table = x & 1 ? second : first
      const from = (x ^ swap) * 3
      const pixel =
        (table[row[from] ?? 0] ?? 0) |
        (table[256 + (row[from + 1] ?? 0)] ?? 0) |
        (table[512 + (row[from + 2] ?? 0)] ?? 0)
      received[x * 3] = kept[(pixel >> 16) & 255] ?? 0
      received[x * 3 + 1] = kept[(pixel >> 8) & 255] ?? 0
      received[x * 3 + 2] = kept[pixel & 255] ?? 0
    }
    return received
  }
}

/** A virtual panel sends many frames through one link, so its tables are kept. */
let latest: { key: string; mapRow: (row: Uint8Array) => Uint8Array } | undefined

/** A frame after the source's faults, and then after the link's own if it has any. */
export function receive(
  frame: Frame,
  faults: string[],
  panel: LinkPanel,
  wire?: Wire,
  effects: Effect[] = []
): Frame {
  const source = sourceOf(faults, panel)
  if (!wire && effects.length === 0 && Object.keys(source).length === 0) return frame
  // An effect may move the bits that the panel drops to where it takes them, so it gets them all.
  const depthBits = effects.length > 0 ? FRAME_BITS : panel.depthBits
  const key = JSON.stringify([source, wire?.key, depthBits])
  if (latest?.key !== key) latest = { key, mapRow: rowMapper(source, wire, depthBits) }
  const kept =
    depthBits === panel.depthBits ? [] : [eachCode((code) => keptByte(code, panel.depthBits))]
  return [eachRow(latest.mapRow), ...effects, ...kept].reduce((each, effect) => effect(each), frame)
}
