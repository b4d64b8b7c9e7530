import { clamp, memoize } from 'es-toolkit'
import { levelToByte } from '../patterns/frame'
import type { Frame } from '../patterns/frame'
import type { LinkPanel } from './panel'
import { DATA_ENABLE, deserialize, serialize } from './slots'
import { linkStateOf } from './state'
import type { LinkState } from './state'

const RANGES: Record<LinkState['range'], (code: number) => number> = {
  full: (code) => code,
  limited: (code) => Math.round(16 + (code * 219) / 255),
  clipped: (code) => clamp(Math.round(((code - 16) * 255) / 219), 0, 255)
}

/** One pixel from the transmitter's inputs to the receiver's outputs, over one channel. */
function overWire(pixel: number, state: LinkState, channel: 0 | 1): number {
  const input = (pixel & ~state.stuckLow) | state.stuckHigh | DATA_ENABLE
  const wire = serialize(input, state.source).map((slots, pair) =>
    state.lostPairs[channel].includes(pair) ? [] : slots
  )
  return deserialize(wire, state.receiver)
}

/**
 * Every bit received depends on one bit sent, so a pixel is the OR of what each of its three
 * codes gives alone. The table holds those: 256 entries for red, then green, then blue.
 */
function tableFor(state: LinkState, channel: 0 | 1): Uint32Array {
  const shifts = state.redBlueSwapped ? [0, 8, 16] : [16, 8, 0]
  // The panel takes data enable from the first channel; without it, it draws nothing.
  const enabled = (overWire(0, state, 0) & DATA_ENABLE) !== 0
  return Uint32Array.from({ length: 768 }, (_, index) => {
    const code = RANGES[state.range](index & 255)
    return enabled ? overWire(code << (shifts[index >> 8] ?? 0), state, channel) : 0
  })
}

function rowMapper(state: LinkState, depthBits: 6 | 8): (row: Uint8Array) => Uint8Array {
  const [first, second] = [tableFor(state, 0), tableFor(state, 1)]
  const kept = Uint8Array.from({ length: 256 }, (_, byte) =>
    levelToByte(byte >> (8 - depthBits), depthBits)
  )
  const swap = state.channelsSwapped ? 1 : 0
  return (row) => {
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

/**
 * What the panel's column drivers receive. Ids that are not link faults are passed over, and a
 * healthy link returns the frame itself. An eDP panel is modelled behind an LVDS-to-eDP bridge.
 */
export function throughLink(frame: Frame, faults: Iterable<string>, panel: LinkPanel): Frame {
  const state = linkStateOf(faults, panel)
  if (!state) return frame
  const key = JSON.stringify([state, panel.depthBits])
  if (latest?.key !== key) latest = { key, mapRow: rowMapper(state, panel.depthBits) }
  // Rows that were shared stay shared.
  const received = memoize(latest.mapRow)
  return { ...frame, rows: frame.rows.map((row) => received(row)) }
}
