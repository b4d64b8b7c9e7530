import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { lvdsFaults } from '@shared/link/lvds/faults'
import { deserialize, MAPPINGS, serialize } from '@shared/link/lvds/slots'
import { makeFrame, pixelAt } from '@shared/patterns/frame'

const { offered, receive: throughLink } = lvdsFaults

const panel = (depthBits, mapping, channels = 1) => ({
  depthBits,
  link: { type: 'lvds', channels, mapping }
})
const [six, vesa, jeida, dual] = [
  panel(6),
  panel(8, 'vesa'),
  panel(8, 'jeida'),
  panel(8, 'vesa', 2)
]

const line = (...colors) =>
  makeFrame(
    { width: colors.length, height: 3 },
    () => 0,
    (x) => colors[x]
  )
const seen = (color, fault, on) => pixelAt(throughLink(line(color, color), [fault], on), 0, 0)
const gray = (code, fault, on) => seen([code, code, code], fault, on)[0]
const WHITE = [255, 255, 255]
const byte = fc.nat(255)

describe('the slots', () => {
  it('put red 0x80 where the binding draws R7', () => {
    const where = (mapping) =>
      serialize(0x800000, mapping).flatMap((pair, index) =>
        pair.includes(true) ? [index, pair.indexOf(true)] : []
      )
    expect(MAPPINGS.map(where)).toEqual([
      [0, 1],
      [0, 1],
      [3, 5],
      [0, 1],
      [4, 5]
    ])
  })

  it('carry every pixel when both ends agree', () => {
    fc.assert(
      fc.property(fc.nat(0xffffff), fc.constantFrom(...MAPPINGS), (pixel, mapping) => {
        expect(deserialize(serialize(pixel, mapping), mapping)).toBe(
          mapping === 'jeida-18' ? pixel & 0xfcfcfc : pixel
        )
      })
    )
  })
})

describe('throughLink', () => {
  it('rotates each code left by two for VESA into JEIDA, and right for the reverse', () => {
    fc.assert(
      fc.property(fc.tuple(byte, byte, byte), (color) => {
        expect(seen(color, 'jeida', jeida)).toEqual(
          color.map((code) => ((code << 2) | (code >> 6)) & 255)
        )
        expect(seen(color, 'vesa', vesa)).toEqual(
          color.map((code) => ((code >> 2) | (code << 6)) & 255)
        )
      }),
      { numRuns: 20 }
    )
  })

  it('gives a 6-bit panel the low six bits of a VESA source', () => {
    expect([63, 64, 130, 255].map((code) => gray(code, 'jeida', six) >> 2)).toEqual([63, 0, 2, 63])
  })

  it('dims white to 63 without the fourth pair; the ramp repeats only if the source has 24 bits', () => {
    expect([255, 128].map((code) => gray(code, '18-bit', vesa))).toEqual([63, 32])
    expect([255, 128].map((code) => gray(code, 'lost-pair:3', vesa))).toEqual([63, 0])
  })

  it('tints white by a lost pair: strongly in JEIDA, mildly in VESA', () => {
    expect(seen(WHITE, 'lost-pair:0', jeida)).toEqual([3, 251, 255])
    expect(seen(WHITE, 'lost-pair:0', vesa)).toEqual([192, 254, 255])
    expect(seen(WHITE, 'lost-pair:1', jeida)).toEqual([255, 7, 243])
    expect(seen(WHITE, 'lost-pair:2', vesa)).toEqual([0, 0, 0])
  })

  it("loses a pair of one channel in that channel's columns alone", () => {
    const frame = throughLink(line(WHITE, WHITE), ['lost-pair:0:2'], dual)
    expect([pixelAt(frame, 0, 0), pixelAt(frame, 1, 0)]).toEqual([WHITE, [192, 254, 255]])
  })

  it('splits a line at columns 1 and 2 when the channels are swapped, and keeps one at 2 and 3', () => {
    const lit = (...columns) => {
      const sent = line(...[0, 1, 2, 3].map((x) => (columns.includes(x) ? WHITE : [0, 0, 0])))
      const frame = throughLink(sent, ['swapped-links'], dual)
      return [0, 1, 2, 3].filter((x) => pixelAt(frame, x, 0)[0] === 255)
    }
    expect([lit(1, 2), lit(2, 3)]).toEqual([
      [0, 3],
      [2, 3]
    ])
  })

  it('models range, colour order and stuck bits', () => {
    expect([0, 255].map((code) => gray(code, 'limited-range', vesa))).toEqual([16, 235])
    expect([16, 235].map((code) => gray(code, 'clipped-range', vesa))).toEqual([0, 255])
    expect(seen([1, 2, 3], 'red-blue', vesa)).toEqual([3, 2, 1])
    expect(seen([0, 0, 0], 'stuck-bit:B7:1', vesa)).toEqual([0, 0, 128])
    expect(seen(WHITE, 'stuck-bit:R5', six)[0] >> 2).toBe(31)
  })

  it('returns the frame itself on a healthy link, and keeps rows shared on a faulty one', () => {
    const frame = line(WHITE, [9, 99, 200], [60, 0, 0])
    expect(throughLink(frame, ['dim'], six)).toBe(frame)
    for (const { id } of offered) {
      const { rows } = throughLink(frame, [id], vesa)
      expect(new Set(rows).size, id).toBe(1)
      expect(rows[0], id).not.toEqual(frame.rows[0])
    }
  })
})
