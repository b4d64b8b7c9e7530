import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { withAimingMark } from '@shared/patterns/aiming'
import { pixelAt } from '@shared/patterns/frame'
import { PATTERNS, buildPattern, parsePattern, patternName } from '@shared/patterns/patterns'

const SIX = { width: 1366, height: 768, depthBits: 6 }
const EIGHT = { width: 1920, height: 1080, depthBits: 8 }
const gray = (byte) => [byte, byte, byte]
const [BLACK, WHITE] = [gray(0), gray(255)]
const redsOf = (row) => [...row].filter((_, index) => index % 3 === 0)
const countOf = (frame, byte) =>
  frame.rows.reduce((sum, row) => sum + redsOf(row).filter((red) => red === byte).length, 0)

describe('codes', () => {
  it.each([
    ['white', SIX, 1365, 767, WHITE],
    ['gray:32', SIX, 0, 0, gray(0b10000010)],
    ['Grey:1', SIX, 0, 0, gray(0b00000100)],
    ['gray:32', EIGHT, 0, 0, gray(32)],
    ['code:17', SIX, 5, 5, gray(17)],
    ['rgb:63, 0, 16', SIX, 1365, 0, [255, 0, 0b01000001]],
    ['cyan:100', EIGHT, 1919, 0, [0, 100, 100]],
    ['ramp-v:blue', SIX, 9, 12, [0, 0, 4]],
    ['ramp-v', SIX, 9, 11, BLACK],
    ['bars', EIGHT, 239, 0, WHITE],
    ['bars', EIGHT, 240, 0, [255, 255, 0]],
    ['checker:1', SIX, 1, 0, BLACK],
    ['checker:4', SIX, 4, 7, WHITE],
    ['mosaic', EIGHT, 240, 179, BLACK],
    ['mosaic', EIGHT, 240, 180, WHITE],
    ['columns:1,black', SIX, 1, 5, WHITE],
    ['rows:2', SIX, 0, 2, BLACK],
    ['inversion:dot', EIGHT, 0, 0, [128, 0, 128]],
    ['inversion:dot', EIGHT, 1, 0, [0, 128, 0]],
    ['inversion:dot', EIGHT, 0, 1, [0, 128, 0]],
    ['inversion:2dot', EIGHT, 0, 1, [128, 0, 128]],
    ['inversion:1+2dot', EIGHT, 0, 2, [0, 128, 0]],
    ['inversion:column,9', EIGHT, 0, 1, [9, 0, 9]],
    ['inversion:row', EIGHT, 1, 0, gray(128)],
    ['border', SIX, 1365, 400, WHITE],
    ['border', SIX, 1364, 400, BLACK],
    ['border', SIX, 2, 2, [255, 0, 0]],
    ['ruler', SIX, 100, 23, WHITE],
    ['ruler', SIX, 110, 23, BLACK],
    ['crosstalk-b', EIGHT, 479, 270, gray(128)],
    ['crosstalk-b', EIGHT, 480, 270, BLACK],
    ['crosstalk-a', { ...EIGHT, crosstalkLevel: 127 }, 960, 540, gray(127)]
  ])('%s (%#)', (name, raster, x, y, color) => {
    expect(pixelAt(buildPattern(name, raster), x, y)).toEqual(color)
  })

  it.each([SIX, EIGHT])('ramps through all levels of $depthBits bits in order', (raster) => {
    const levels = redsOf(buildPattern('ramp-h', raster).rows[0]).map(
      (byte) => byte >> (8 - raster.depthBits)
    )
    expect([...new Set(levels)]).toEqual([...Array(2 ** raster.depthBits).keys()])
  })

  it('splits the ramp into its bits', () => {
    const bits = [0, 1, 2, 3, 4, 5].map((bit) => redsOf(buildPattern(`bit:${bit}`, SIX).rows[0]))
    bits.forEach((row, bit) =>
      expect(new Set(row.map((byte) => byte >> 2))).toEqual(new Set([0, 1 << bit]))
    )
    const sum = bits.reduce((total, row) => total.map((byte, x) => byte | row[x]))
    expect(sum).toEqual(redsOf(buildPattern('ramp-h', SIX).rows[0]))
  })

  it('keeps a window’s area wherever it is moved', () => {
    const small = { width: 200, height: 100, depthBits: 8 }
    for (const place of ['50,50', '0,0', '100,30'])
      expect(countOf(buildPattern(`window:25,${place}`, small), 255)).toBe(5000)
    expect(pixelAt(buildPattern('window:25,0,100', small), 0, 99)).toEqual(WHITE)
  })

  it('draws an aiming mark on a copy, leaving the pattern clean', () => {
    const white = buildPattern('white', SIX)
    expect(pixelAt(withAimingMark(white, { x: 0.25, y: 0.25 }), 341, 192)).toEqual(BLACK)
    expect(pixelAt(white, 341, 192)).toEqual(WHITE)
  })
})

describe('names', () => {
  it.each([
    ['gray:64', /6-bit panel: level must be a whole number from 0 to 63/],
    ['gray', /gray:LEVEL/],
    ['gray:1.5', /whole number/],
    ['gray:-1', /whole number/],
    ['checker:0', /from 1/],
    ['bit:6', /from 0 to 5/],
    ['white:3', /too many/],
    ['rgb:1,2', /blue must/],
    ['inversion:3', /one of dot/],
    ['constructor', /no pattern "constructor". Use one of: black, white/]
  ])('refuses %s', (name, message) => {
    expect(() => buildPattern(name, SIX)).toThrow(InputError)
    expect(() => buildPattern(name, SIX)).toThrow(message)
  })

  it('builds a whole frame from any values at any size, and reads its own name back', () => {
    const size = fc.integer({ min: 16, max: 131 })
    const rasters = fc.record({ width: size, height: size, depthBits: fc.constantFrom(6, 8) })
    fc.assert(
      fc.property(rasters, fc.constantFrom(...PATTERNS), fc.gen(), (raster, kind, draw) => {
        const values = kind.parameters.map(({ least, most }) =>
          draw(fc.integer, { min: least, max: most(raster) })
        )
        const name = patternName({ kind, values }, raster)
        expect(parsePattern(name, raster)).toEqual({ kind, values })
        const { rows } = buildPattern(name, raster)
        expect(rows.map((row) => row.length)).toEqual(Array(raster.height).fill(raster.width * 3))
      }),
      { numRuns: 300 }
    )
  })

  it('shares the rows that repeat', () => {
    const distinct = (name) => new Set(buildPattern(name, EIGHT).rows).size
    expect(['white', 'ramp-h', 'checker:1', 'crosstalk-b', 'ramp-v'].map(distinct)).toEqual([
      1, 1, 2, 2, 256
    ])
  })
})
