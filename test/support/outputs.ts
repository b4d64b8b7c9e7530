import { createCipheriv } from 'node:crypto'
import { openOutput } from '@main/devices/outputs'
import { DisplayLinkEmulator } from '@main/simulator/outputs/displaylink/emulator'
import { GudEmulator } from '@main/simulator/outputs/gud/emulator'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'

export const timingOf = (width, height, more = {}) => ({
  width,
  height,
  pixelClockKHz: 71_000,
  hFront: 48,
  hSync: 32,
  hBack: 80,
  vFront: 3,
  vSync: 6,
  vBack: 14,
  hSyncPositive: true,
  vSyncPositive: false,
  ...more
})

export const frameOfBytes = (width, height, bytes) => ({
  width,
  height,
  rows: Array.from({ length: height }, (_, y) => bytes.subarray(y * width * 3, (y + 1) * width * 3))
})

/** Repeatable bytes that nothing can compress. */
export const noiseBytes = (length, seed = 1) =>
  new Uint8Array(
    createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(
      Buffer.alloc(length)
    )
  )

export const noiseFrame = (width, height, seed = 1) =>
  frameOfBytes(width, height, noiseBytes(width * height * 3, seed))

/** Where two frames first differ, or undefined. A failed comparison of whole frames prints megabytes. */
export function difference(actual, expected) {
  if (actual?.width !== expected.width || actual.rows.length !== expected.height)
    return `size ${actual?.width}x${actual?.rows.length}`
  const y = expected.rows.findIndex((row, index) => Buffer.compare(row, actual.rows[index]) !== 0)
  if (y < 0) return undefined
  const at = expected.rows[y].findIndex((byte, index) => byte !== actual.rows[y][index])
  return `pixel ${Math.floor(at / 3)},${y}: ${actual.rows[y][at]} for ${expected.rows[y][at]}`
}

/** A panel that only remembers what it was sent. */
export function recordingSink(edid = undefined) {
  const sink = {
    video: undefined,
    backlightPercent: undefined,
    receive: (video) => (sink.video = video),
    edid: () => edid,
    setBacklight: (percent) => (sink.backlightPercent = percent)
  }
  return sink
}

/** A real driver, open on its emulated adapter. `prepare` may alter the adapter first. */
export async function emulatedOutput(driver, { edid, traits, plug, prepare } = {}) {
  const sink = recordingSink(edid)
  const device = driver === 'gud' ? new GudEmulator(sink, traits) : new DisplayLinkEmulator(sink)
  let sent
  const bulkOut = device.bulkOut.bind(device)
  device.bulkOut = (endpoint, data) => (sent?.push(Buffer.from(data)), bulkOut(endpoint, data))
  prepare?.(device)
  const usb = new EmulatedUsbBus()
  const port = usb.plug(device, plug)
  const output = await openOutput({ driver }, { usb })
  const bytesOf = async (work) => {
    sent = []
    await work()
    return Buffer.concat(sent)
  }
  return { output, sink, device, usb, port, bytesOf }
}
