// Outputs at 1920x1080. The real drivers run on the emulated bus. Its adapter answers control
// requests and discards pixels, holding each bulk transfer for the time that it would take at
// 35 MB/s; the host's own time is real. Times are medians of 15 rounds, from building the pattern
// to the end of the last transfer. The hop to the USB process is timed apart, and taken off the
// refresh that a pattern may take. Linux's byte counts come from the last `npm run test:usb`.
import { existsSync, readFileSync } from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { wireBytes } from '@main/devices/outputs'
import { DisplayLinkEncoder } from '@main/devices/outputs/displaylink/encoder'
import { GudEncoder, loadLz4 } from '@main/devices/outputs/gud/encoder'
import { RGB888 } from '@main/devices/outputs/gud/formats'
import { forkUsbProcess } from '@main/devices/transports/usb/native'
import { entryPath } from '@main/support/paths'
import { buildPattern, patternName, PATTERNS } from '@shared/patterns/patterns'
import { programSchema, timelineOf } from '@shared/patterns/program'
import { emulatedOutput, noiseFrame, timingOf } from '../test/support/outputs'
import { UDL_BYTES_FILE } from '../test/usb/cache'
import { figure, medianMs } from './measure'

const BUS_BYTES_PER_MS = 35_000
const REFRESH_MS = 16.67
const ROUNDS = 15
const RASTER = { width: 1920, height: 1080, depthBits: 8 }
const TIMING = timingOf(1920, 1080, { pixelClockKHz: 138_500 })
const FRAME_BYTES = 1920 * 1080 * 3

/** Each built-in pattern with its usual values, and the hardest cases. */
const NAMES = [
  ...PATTERNS.map((kind) =>
    patternName({ kind, values: kind.parameters.map(({ usual }) => usual(RASTER)) }, RASTER)
  ),
  ...['checker:1', 'columns:1', 'rows:1', 'bit:0']
]

async function onModeledBus(driver) {
  const bus = { bytes: 0 }
  const prepare = (device) => {
    device.bulkOut = async (_, data) => {
      bus.bytes += data.length
      const endMs = performance.now() + data.length / BUS_BYTES_PER_MS
      // Timers are too coarse for a transfer of a few hundred bytes.
      while (performance.now() < endMs) await nextTurn()
    }
    device.controlOut = () => undefined
  }
  const { output } = await emulatedOutput(driver, { prepare })
  await output.setMode(TIMING)
  return { output, bus }
}

const worst = (entries) => entries.reduce((most, each) => (each[1] > most[1] ? each : most))
const freshBytes = async (name) =>
  (await wireBytes('displaylink', TIMING, buildPattern(name, RASTER))).length

async function patternBytes() {
  const sizes = []
  for (const name of NAMES) sizes.push([name, await freshBytes(name)])
  const [name, bytes] = worst(sizes)
  figure(`DisplayLink: largest of ${NAMES.length} patterns, fresh (${name})`, bytes / 1000, 'kB', {
    max: 200
  })
  if (!existsSync(UDL_BYTES_FILE))
    return console.log("  Not compared with Linux's udl: run `npm run test:usb` first.")
  const udlBytes = JSON.parse(readFileSync(UDL_BYTES_FILE, 'utf8'))
  for (const [name, max] of Object.entries({ 'checker:1': 10, 'ramp-h': 50 })) {
    const percent = (100 * (await freshBytes(name))) / udlBytes[name]
    figure(`DisplayLink: ${name} against udl's ${udlBytes[name]} bytes`, percent, '%', { max })
  }
}

/** Each pattern replaces a field that it shares no pixel with, so that all of it is sent. */
async function patternTimes(title, { output }, target) {
  const backdrop = buildPattern('rgb:1,2,3', RASTER)
  const times = []
  for (const name of NAMES) {
    const roundsMs = []
    for (let round = 0; round < ROUNDS; round++) {
      await output.show(backdrop, 'backdrop')
      const startMs = performance.now()
      await output.show(buildPattern(name, RASTER), name)
      roundsMs.push(performance.now() - startMs)
    }
    times.push([name, roundsMs.sort((a, b) => a - b)[ROUNDS >> 1]])
  }
  const [name, timeMs] = worst(times)
  figure(`${title}: slowest pattern to build and send (${name})`, timeMs, 'ms', target)
}

async function flipBytes(title, { output, bus }, target) {
  await output.preload(buildPattern('black', RASTER), buildPattern('white', RASTER))
  bus.bytes = 0
  await output.flip(1)
  figure(`${title}: black to white, preloaded`, bus.bytes, 'bytes', target)
}

async function noise(title, { output }, encode) {
  const frames = [noiseFrame(1920, 1080, 1), noiseFrame(1920, 1080, 2)]
  const encodeMs = await medianMs(ROUNDS, () => [...encode(...frames.reverse())])
  const busMs = FRAME_BYTES / BUS_BYTES_PER_MS
  figure(`${title}: encoder on noise, against the bus`, busMs / encodeMs, 'times', { min: 5 })
  const showMs = await medianMs(5, () => output.show(frames.reverse()[0], 'noise'))
  figure(`${title}: noise sent (the bus alone takes ${busMs.toFixed(0)} ms)`, showMs, 'ms')
}

function memoryMb() {
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return (heapUsed + external) / 1e6
}

async function movingBox(title, { output }) {
  const timeline = timelineOf(programSchema.parse({ kind: 'moving-box' }), RASTER)
  const play = async (frames) => {
    for (let index = 0; index < frames; index++)
      await output.show(timeline.pictureAt(index).frame, 'moving-box')
  }
  await play(500)
  const beforeMb = memoryMb()
  const startMs = performance.now()
  await play(10_000)
  const perSecond = 10_000 / ((performance.now() - startMs) / 1000)
  figure(`${title}: moving box, unpaced`, perSecond, 'updates/s', { min: 60 })
  figure(`${title}: memory growth over 10,000 frames`, memoryMb() - beforeMb, 'MB', { max: 2 })
}

/** The built USB process refuses the request, since no device is open, but only once it has it all. */
async function processHop() {
  let answered
  const child = forkUsbProcess(entryPath('usb'), { onReply: () => answered(), onExit() {} })
  const args = [1, new Uint8Array(200_000), 1000]
  const awake = setInterval(() => undefined, 1000)
  const hopMs = await medianMs(200, () => {
    child.send({ id: 0, method: 'transferOut', handle: 0, args })
    return new Promise((resolve) => (answered = resolve))
  })
  clearInterval(awake)
  child.kill()
  figure('200 kB to the USB process, and its reply', hopMs, 'ms')
  return hopMs
}

async function main() {
  const refreshLeft = { max: Number((REFRESH_MS - (await processHop())).toFixed(1)) }
  await patternBytes()
  const displayLink = await onModeledBus('displaylink')
  await patternTimes('DisplayLink', displayLink, refreshLeft)
  await flipBytes('DisplayLink', displayLink, { max: 63 })
  const encoder = new DisplayLinkEncoder(TIMING)
  await noise('DisplayLink', displayLink, (frame) => encoder.draw(frame))
  await movingBox('DisplayLink', displayLink)

  const gud = await onModeledBus('gud')
  await patternTimes('GUD', gud, refreshLeft)
  await flipBytes('GUD', gud)
  const device = { format: RGB888, fullUpdate: false, maxBufferBytes: Infinity }
  const gudEncoder = new GudEncoder(device, await loadLz4())
  await noise('GUD', gud, (frame, old) => gudEncoder.pieces(frame, old))
  await movingBox('GUD', gud)
}

main()
