import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decodeEdid } from '@main/edid/decode'
import { InputError } from '@shared/errors'
import { hasProgram, hasSharedData } from '../../support/needs'
import { specOf } from '../../support/specs'
import { edidDecode, edited, realEdids } from './corpus'

const oneBlock = Buffer.from(specOf('B116XW03').edid, 'hex')
const twoBlocks = Buffer.from(specOf('B160HW02').edid, 'hex')
const codes = (bytes) => decodeEdid(bytes).findings.map(({ code }) => code)

function expectAgreement(bytes, name = '') {
  const ours = decodeEdid(bytes)
  // edid-decode reads a repeat of the EDID as further extensions, and lists their timings again.
  const once = ours.findings.some(({ code }) => code === 'repeated')
  const { colors, timings, ...identity } = edidDecode(
    once ? bytes.subarray(0, bytes.length / 2) : bytes
  )
  expect(ours, name).toMatchObject({ ...identity, timings })
  for (const [color, { x, y }] of Object.entries(colors)) {
    // It cuts a coordinate off after four decimals.
    expect(Math.floor(ours.colors[color].x * 1e4) / 1e4, name).toBe(x)
    expect(Math.floor(ours.colors[color].y * 1e4) / 1e4, name).toBe(y)
  }
  return timings.length
}

describe.skipIf(!hasProgram('edid-decode'))('against edid-decode', () => {
  it.skipIf(!hasSharedData())(
    'agrees on identity, colour and every detailed timing of the real EDIDs',
    () => {
      const counts = realEdids().map(({ name, bytes }) => expectAgreement(bytes, name))
      expect(counts).toHaveLength(228)
      expect(Math.min(...counts)).toBeGreaterThan(0)
    }
  )

  const displayId = (version, ...data) => {
    const section = [version, data.length, 0, 0, ...data]
    const sum = section.reduce((total, byte) => total + byte, 0)
    return [0x70, ...section, -sum & 0xff]
  }
  const type7 = [
    0x1f, 0x44, 0x02, 0x04, 0x7f, 0x07, 0x17, 0x01, 0x57, 0x80, 0x2b, 0, 0x37, 0x04, 0x2c, 0, 3,
    0x80, 4, 0
  ]
  it.each([
    [
      'DisplayID type II',
      displayId(0x12, 0x04, 0, 11, 0x01, 0x3a, 0, 0x08, 0xef, 0x44, 0xa4, 0x37, 0x04, 0x2c, 0x34)
    ],
    [
      'DisplayID type VI',
      displayId(
        0x13,
        0x13,
        0,
        14,
        0x13,
        0x44,
        0x02,
        0x7f,
        0x87,
        0x37,
        0x04,
        0x17,
        0x57,
        0x01,
        0x2b,
        0x2c,
        3,
        4
      )
    ],
    ['DisplayID type VII', displayId(0x20, 0x22, 0, 20, ...type7)],
    ['type VII in CTA-861', [0x02, 3, 27, 0, 0xf6, 0x22, 0x02, ...type7]],
    ['VTB', [0x10, 1, 1, 0, 0, ...twoBlocks.subarray(54, 72)]]
  ])('agrees on a timing of %s', (_, extension) => {
    const block = Buffer.alloc(128)
    block.set(extension)
    expect(expectAgreement(edited(Buffer.concat([oneBlock, block]), { 126: 1 }))).toBe(2)
  })
})

describe('decodeEdid', () => {
  it("reads the datasheet's own table", () => {
    expect(decodeEdid(oneBlock)).toMatchObject({
      manufacturer: 'AUO',
      productCode: 0x305c,
      year: 2009,
      texts: ['AUO', 'B116XW03 V0'],
      widthMm: 256,
      heightMm: 144,
      gamma: 2.2,
      timings: [
        { width: 1366, height: 768, pixelClockKHz: 69_300, hFront: 48, hSync: 32, hBack: 10 }
      ],
      findings: []
    })
  })

  it('goes on past a wrong header and a wrong checksum, and lists both', () => {
    const bytes = Buffer.from(twoBlocks)
    bytes[3] = 0x7f
    expect(codes(bytes)).toEqual(['header', 'checksum'])
    expect(decodeEdid(bytes).timings).toHaveLength(5)
  })

  it.each([
    ['a missing extension', twoBlocks.subarray(0, 128), ['missing-blocks'], 3],
    ['an extension cut short', twoBlocks.subarray(0, 160), ['truncated'], 4],
    ['a base block cut short', oneBlock.subarray(0, 100), ['truncated'], 1],
    ['a repeat', Buffer.concat([twoBlocks, twoBlocks]), ['repeated'], 5],
    [
      'erased memory after the end',
      Buffer.concat([oneBlock, Buffer.alloc(128, 0xff)]),
      ['surplus-bytes'],
      1
    ],
    ['a block that is not announced', edited(twoBlocks, { 126: 0 }), ['unannounced-blocks'], 5],
    ['a bad offset in CTA-861', edited(twoBlocks, { 130: 200 }), ['bad-length'], 3],
    ['porches longer than the blanking', edited(oneBlock, { 62: 200 }), ['bad-timing'], 1]
  ])('reports %s', (_, bytes, expected, timings) => {
    expect(codes(bytes)).toEqual(expected)
    expect(decodeEdid(bytes).timings).toHaveLength(timings)
  })

  it('refuses a blank EEPROM and a stump', () => {
    expect(() => decodeEdid(Buffer.alloc(128, 0xff))).toThrow(/blank/)
    expect(() => decodeEdid(oneBlock.subarray(0, 20))).toThrow(InputError)
  })

  it('covers every byte with exactly one field, however the blocks are damaged', () => {
    const extension = fc.tuple(
      fc.constantFrom(0x02, 0x10, 0x70),
      fc.uint8Array({ minLength: 127, maxLength: 127 })
    )
    const damage = fc.dictionary(fc.nat(125).map(String), fc.nat(255))
    fc.assert(
      fc.property(
        extension,
        damage,
        fc.integer({ min: 128, max: 256 }),
        ([tag, rest], changes, length) => {
          const bytes = edited([...twoBlocks.subarray(0, 128), tag, ...rest], changes).subarray(
            0,
            length
          )
          let next = 0
          for (const field of decodeEdid(bytes).fields) {
            expect(field.offset).toBe(next)
            next += field.length
          }
          expect(next).toBe(length)
        }
      ),
      { numRuns: 400 }
    )
  })
})
