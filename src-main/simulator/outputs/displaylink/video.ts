import type { Timing } from '@shared/timing/timing'
import type { StoredPicture } from '../scanout'

const LFSR_TAPS = 0x8016
const LFSR_PERIOD = 65_535

let stepsByState: Uint16Array | undefined

/** How many steps from FFFF bring the chip's counter to a state. */
function stepsTo(state: number): number {
  if (!stepsByState) {
    stepsByState = new Uint16Array(0x10000)
    for (let steps = 0, value = 0xffff; steps < LFSR_PERIOD; steps++) {
      stepsByState[value] = steps
      let parity = 0
      for (let tapped = value & LFSR_TAPS; tapped; tapped &= tapped - 1) parity ^= 1
      value = (value * 2 + parity) % 0x10000
    }
  }
  return stepsByState[state] ?? 0
}

/** The mode that the registers describe, or undefined when they give no picture. */
export function decodeTiming(registers: Buffer): Timing | undefined {
  const counter = (register: number): number => stepsTo(registers.readUInt16BE(register))
  const [left, right, top, bottom] = [counter(0x01), counter(0x03), counter(0x05), counter(0x07)]
  const hPulse = counter(0x0d) - counter(0x0b)
  const vPulse = counter(0x15) - counter(0x13)
  const timing = {
    width: registers.readUInt16BE(0x0f),
    height: registers.readUInt16BE(0x17),
    pixelClockKHz: registers.readUInt16LE(0x1b) * 5,
    hFront: counter(0x09) + 1 - right,
    hSync: Math.abs(hPulse),
    hBack: left - Math.abs(hPulse),
    vFront: counter(0x11) - bottom,
    vSync: Math.abs(vPulse),
    vBack: top - Math.abs(vPulse),
    hSyncPositive: hPulse > 0,
    vSyncPositive: vPulse > 0
  }
  const blanked = registers[0x1f] !== 0
  const consistent = right - left === timing.width && bottom - top === timing.height
  return !blanked && consistent && timing.width * timing.height > 0 ? timing : undefined
}

/** At 16 bits a pixel the missing bits read as zero here; what the chip does is not known. */
export function pictureOf(registers: Buffer, memory: Buffer, timing: Timing): StoredPicture {
  const { width, height } = timing
  const main = { base: registers.readUIntBE(0x20, 3), rowBytes: width * 2 }
  const fine = registers[0x00]
    ? { base: registers.readUIntBE(0x26, 3), rowBytes: width }
    : undefined
  const decodeRow = (y: number): Uint8Array => {
    const row = new Uint8Array(width * 3)
    for (let x = 0, pixel = y * width; x < width; x++, pixel++) {
      const first = memory[main.base + pixel * 2] ?? 0
      const second = memory[main.base + pixel * 2 + 1] ?? 0
      const rest = fine ? (memory[fine.base + pixel] ?? 0) : 0
      row[x * 3] = (first & 0xf8) | (rest >> 5)
      row[x * 3 + 1] = (first << 5) | ((second >> 5) << 2) | ((rest >> 3) & 3)
      row[x * 3 + 2] = (second << 3) | (rest & 7)
    }
    return row
  }
  return { memory, width, height, planes: fine ? [main, fine] : [main], decodeRow }
}
