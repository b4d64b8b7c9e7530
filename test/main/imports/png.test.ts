import { PNG } from 'pngjs'
import { describe, expect, it } from 'vitest'
import { pixelAt } from '@shared/patterns/frame'
import { readPng } from '@main/imports/png'

const RASTER = { width: 20, height: 16, depthBits: 8 }

function pngOf(width, height, rgba, options) {
  const image = Object.assign(new PNG({ width, height }), { gamma: options?.gamma ?? 0 })
  image.data.fill(Buffer.from(rgba))
  return PNG.sync.write(image, options)
}

describe('a user’s PNG', () => {
  it('keeps its codes whatever its gamma says, centred on black, with shared rows', async () => {
    const frame = await readPng(pngOf(4, 2, [1, 128, 254, 255], { gamma: 1 }), 'a.png', RASTER)
    expect([7, 8, 11, 12].map((x) => pixelAt(frame, x, 7)[1])).toEqual([0, 128, 128, 0])
    expect(pixelAt(frame, 8, 8)).toEqual([1, 128, 254])
    expect(pixelAt(frame, 8, 9)).toEqual([0, 0, 0])
    expect(new Set(frame.rows).size).toBe(2)
  })

  it('reads greyscale, and lays transparency over black', async () => {
    const gray = await readPng(pngOf(20, 16, [77, 77, 77, 255], { colorType: 0 }), 'a', RASTER)
    expect(pixelAt(gray, 19, 15)).toEqual([77, 77, 77])
    const faint = await readPng(pngOf(20, 16, [250, 100, 0, 51]), 'a', RASTER)
    expect(pixelAt(faint, 0, 0)).toEqual([50, 20, 0])
  })

  it('refuses a second header, which could name any size', async () => {
    const [small, large] = [4, 400].map((side) => pngOf(side, side, [0, 0, 0, 255]))
    const bytes = Buffer.concat([small.subarray(0, 33), large.subarray(8)])
    await expect(readPng(bytes, 'a.png', RASTER)).rejects.toThrow(/header is out of place/)
  })

  it.each([
    [pngOf(21, 16, [0, 0, 0, 255]), /a.png is 21x16, larger than the panel's 20x16/],
    [pngOf(20, 16, [0, 0, 0, 255]).subarray(0, 50), /a.png is a damaged PNG/],
    [Buffer.from('GIF89a, and enough bytes to follow'), /a.png is not a PNG/],
    [Buffer.alloc(0), /not a PNG/]
  ])('refuses what it cannot show exactly (%#)', async (bytes, message) => {
    await expect(readPng(bytes, 'a.png', RASTER)).rejects.toThrow(message)
  })
})
