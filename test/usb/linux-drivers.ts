// What Linux's own drivers draw must come out of our emulators exactly.
import { expect } from 'vitest'
import { difference } from '../support/outputs'
import { specOf } from '../support/specs'

export const SPEC = specOf('B160HW02')
export const EDID = Uint8Array.from(Buffer.from(SPEC.edid, 'hex'))

export const boundDriver = async (guest) =>
  (await guest.run('basename "$(readlink /sys/bus/usb/devices/1-1:1.0/driver)"')).text

export async function plugAndWait(guest, device, sink, driver) {
  guest.port.plug(device)
  await expect.poll(() => boundDriver(guest)).toBe(driver)
  await expect.poll(() => sink.video?.timing.width).toBe(SPEC.width)
}

/** RGB565 or XRGB8888: kernels differ in which they give the framebuffer device. */
function framebufferBytes({ width, height, rows }, pixelBytes) {
  const pixels = Buffer.alloc(width * height * pixelBytes)
  let at = 0
  for (const row of rows)
    for (let x = 0; x < width; x++) {
      const [red, green, blue] = [row[3 * x], row[3 * x + 1], row[3 * x + 2]]
      const narrow = ((red >> 3) << 11) | ((green >> 2) << 5) | (blue >> 3)
      const wide = (red << 16) | (green << 8) | blue
      at = pixels.writeUIntLE(pixelBytes === 2 ? narrow : wide, at, pixelBytes)
    }
  return pixels
}

let files = 0

/** Writes a frame to the framebuffer device, and returns the bulk bytes that Linux sent for it. */
export async function drawWithLinux(guest, sink, frame, expected = frame) {
  const depth = await guest.run('cat /sys/class/graphics/fb0/bits_per_pixel')
  const pixels = framebufferBytes(frame, Number(depth.text) / 8)
  const file = guest.share(`frame-${files++}`, pixels)
  const before = await quietBytes(guest.port)
  await guest.succeed(`dd if=${file} of=/dev/fb0 bs=${pixels.length}`)
  await expect.poll(() => difference(sink.video?.frame, expected)).toBeUndefined()
  return (await quietBytes(guest.port)) - before
}

/** A write to the framebuffer returns before its pixels have all arrived. */
async function quietBytes(port) {
  for (;;) {
    const bytes = port.bulkBytes
    await new Promise((resolve) => setTimeout(resolve, 1000))
    if (port.bulkBytes === bytes) return bytes
  }
}
