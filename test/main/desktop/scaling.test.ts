import fc from 'fast-check'
import { expect, it } from 'vitest'
import { isAtOrigin, pixelSize } from '@main/desktop/display/scaling'

const SCALES = [1.25, 1.5, 1.75, 2, 2.25, 2.5, 3]
const onWindows = (width, height, scale) => pixelSize({ width, height }, scale, 'win32')

/** Chromium's screen_win.cc: the smallest rectangle of whole points around the pixels. */
const enclosing = (start, pixels, scale) =>
  Math.ceil((start + pixels) / scale) - Math.floor(start / scale)

it.each([
  [854, 534, 1.5, 1280, 800],
  [1098, 618, 1.75, 1920, 1080],
  // To the right of a monitor that is 2560 wide.
  [1281, 720, 1.5, 1920, 1080],
  [1093, 615, 1.25, 1366, 768],
  [1366, 768, 1, 1366, 768]
])("reads Windows's %ix%i points at %d as %ix%i", (across, down, scale, width, height) => {
  expect(onWindows(across, down, scale)).toMatchObject({ width, height })
})

it('allows the true size wherever the monitor stands, and never takes 1360 for 1366', () => {
  const [start, pixels] = [
    fc.integer({ min: -8000, max: 8000 }),
    fc.integer({ min: 200, max: 8000 })
  ]
  fc.assert(
    fc.property(start, pixels, fc.constantFrom(...SCALES), (x, width, scale) => {
      const sizesOf = (each) => onWindows(enclosing(x, each, scale), 600, scale).sizes
      expect(sizesOf(width).least.width).toBeLessThanOrEqual(width)
      expect(sizesOf(width).most.width).toBeGreaterThanOrEqual(width)
      expect(sizesOf(1360).most.width).toBeLessThan(1366)
      expect(sizesOf(1366).least.width).toBeGreaterThan(1360)
    })
  )
})

it("allows for Windows's error in a scaled window's origin, and for no other", () => {
  const monitor = { x: 1707, y: 0 }
  expect(isAtOrigin({ x: 1704, y: 1 }, monitor, 1.5, 'win32')).toBe(true)
  expect(isAtOrigin({ x: 1703, y: 0 }, monitor, 1.5, 'win32')).toBe(false)
  expect(isAtOrigin({ x: 1706, y: 0 }, monitor, 1, 'win32')).toBe(false)
  expect(isAtOrigin({ x: 1706, y: 0 }, monitor, 1.5, 'linux')).toBe(false)
})
