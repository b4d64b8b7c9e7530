// The video registers, as in Linux's udl_proto.h. Sync polarity follows libdlo.
import { hTotal, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import type { Commands } from './commands'

export const CLOCK_STEP_KHZ = 5

const REGISTER = {
  depth: 0x00,
  xStart: 0x01,
  xEnd: 0x03,
  yStart: 0x05,
  yEnd: 0x07,
  lastColumn: 0x09,
  hSyncRise: 0x0b,
  hSyncFall: 0x0d,
  width: 0x0f,
  lines: 0x11,
  vSyncRise: 0x13,
  vSyncFall: 0x15,
  height: 0x17,
  clock: 0x1b,
  blanking: 0x1f,
  highBase: 0x20,
  lowBase: 0x26,
  latch: 0xff
}
const DEPTH_24_BPP = 1
const BLANKING = { picture: 0, powerDown: 7 }
const LATCH = { hold: 0x00, apply: 0xff }

/** Where a frame lies in the chip's memory: RGB565 in the high plane, the other bits in the low. */
export interface Planes {
  high: number
  low: number
}

/** The chip counts with a 16-bit LFSR, so a position is given as its state after that many steps. */
function counterState(steps: number): number {
  let state = 0xffff
  for (let step = 0; step < steps; step++) {
    const feedback = ((state >> 15) ^ (state >> 4) ^ (state >> 2) ^ (state >> 1)) & 1
    state = ((state << 1) | feedback) & 0xffff
  }
  return state
}

function setBigEndian(commands: Commands, register: number, bytes: number, value: number): void {
  for (let index = 0; index < bytes; index++)
    commands.setRegister(register + index, (value >> (8 * (bytes - 1 - index))) & 0xff)
}

function latched(commands: Commands, change: () => void): void {
  commands.setRegister(REGISTER.latch, LATCH.hold)
  change()
  commands.setRegister(REGISTER.latch, LATCH.apply)
}

function setPlanes(commands: Commands, planes: Planes): void {
  setBigEndian(commands, REGISTER.highBase, 3, planes.high)
  setBigEndian(commands, REGISTER.lowBase, 3, planes.low)
}

function setTiming(commands: Commands, timing: Timing): void {
  const { width, height, hSync, vSync, hSyncPositive, vSyncPositive } = timing
  const setCounter = (register: number, steps: number): void =>
    setBigEndian(commands, register, 2, counterState(steps))
  setCounter(REGISTER.xStart, hSync + timing.hBack)
  setCounter(REGISTER.xEnd, hSync + timing.hBack + width)
  setCounter(REGISTER.yStart, vSync + timing.vBack)
  setCounter(REGISTER.yEnd, vSync + timing.vBack + height)
  setCounter(REGISTER.lastColumn, hTotal(timing) - 1)
  setCounter(REGISTER.hSyncRise, hSyncPositive ? 1 : hSync + 1)
  setCounter(REGISTER.hSyncFall, hSyncPositive ? hSync + 1 : 1)
  setBigEndian(commands, REGISTER.width, 2, width)
  setCounter(REGISTER.lines, vTotal(timing))
  setCounter(REGISTER.vSyncRise, vSyncPositive ? 0 : vSync)
  setCounter(REGISTER.vSyncFall, vSyncPositive ? vSync : 0)
  setBigEndian(commands, REGISTER.height, 2, height)
  // The clock alone has its low byte first.
  const steps = Math.round(timing.pixelClockKHz / CLOCK_STEP_KHZ)
  commands.setRegister(REGISTER.clock, steps & 0xff)
  commands.setRegister(REGISTER.clock + 1, steps >> 8)
}

export function writeMode(commands: Commands, timing: Timing, planes: Planes): void {
  latched(commands, () => {
    commands.setRegister(REGISTER.depth, DEPTH_24_BPP)
    setPlanes(commands, planes)
    setTiming(commands, timing)
    commands.setRegister(REGISTER.blanking, BLANKING.picture)
  })
}

export const writeFlip = (commands: Commands, planes: Planes): void =>
  latched(commands, () => setPlanes(commands, planes))

export const writePowerDown = (commands: Commands): void =>
  latched(commands, () => commands.setRegister(REGISTER.blanking, BLANKING.powerDown))
