import { describe, expect, it } from 'vitest'
import { compareEdids } from '@main/edid/compare'
import { decodeEdid } from '@main/edid/decode'
import { encodeEdid } from '@main/edid/encode'
import { suggestSpecs } from '@main/edid/suggest'
import { hasSharedData } from '../../support/needs'
import { datasheetSpecs, specOf } from '../../support/specs'
import { edited, realEdids } from './corpus'

const sheet = Buffer.from(specOf('B160HW02').edid, 'hex')
const fields = (bytes, expected = sheet) =>
  compareEdids(decodeEdid(expected), decodeEdid(bytes)).map(({ field }) => field)

describe('compareEdids', () => {
  it('notices a change to any byte but the serial number and the date', () => {
    const unnoticed = [...sheet.keys()]
      .filter((offset) => offset % 128 !== 127)
      .filter((offset) => fields(edited(sheet, { [offset]: sheet[offset] ^ 1 })).length === 0)
    expect(unnoticed).toEqual([12, 13, 14, 15, 16, 17])
  })

  it('ignores the text of a serial number, but not its absence', () => {
    const withSerial = edited(sheet, { 111: 0xff })
    expect(fields(edited(withSerial, { 115: 0x39 }), withSerial)).toEqual([])
    expect(fields(sheet, withSerial)).toEqual(['Serial number text'])
  })

  it('does not match a wrong checksum or a missing block', () => {
    expect(fields(Buffer.from([...sheet.subarray(0, 255), 0]))).toEqual(['Block 1: Checksum'])
    expect(fields(sheet.subarray(0, 128))).toEqual(['Block 1'])
  })

  it("does not match when another week comes with the datasheet's checksum", () => {
    const bytes = Buffer.from(sheet)
    bytes[16] ^= 1
    expect(fields(bytes)).toEqual(['Checksum'])
  })

  it("does not match a wrong checksum inside DisplayID, though the block's own is right", () => {
    const spec = specOf('B160HW02')
    const sound = encodeEdid(spec, { ...spec.timings[0].timing, vFront: 100 })
    // The extension's tag, 4 bytes of header and a data block of 23 come before it.
    const offset = 128 + 28
    expect(fields(edited(sound, { [offset]: sound[offset] ^ 1 }), sound)).toEqual([
      'Block 1: Section checksum'
    ])
  })
})

describe.skipIf(!hasSharedData())('real dumps', () => {
  it('match their datasheets where the sources say that they do', () => {
    const specs = datasheetSpecs()
    const matching = realEdids('founding-models').flatMap(({ name, bytes }) =>
      specs
        .filter(({ edid }) => fields(bytes, Buffer.from(edid, 'hex')).length === 0)
        .map(({ model }) => `${name.split('_')[0]} ${model}`)
    )
    expect(matching.filter((line) => line === 'B160HW02-V0 B160HW02 V0')).toHaveLength(8)
    expect([...new Set(matching)].sort()).toEqual([
      'B116XW03-V0 B116XW03 V0',
      'B121EW09-codeonly B121EW09 V4',
      'B154PW04-V0 B154PW04 V6',
      'B160HW02-V0 B160HW02 V0'
    ])
  })

  it('suggest the spec of another version of the model, and none for a stranger', () => {
    const suggest = (part) =>
      suggestSpecs(
        decodeEdid(realEdids().find(({ name }) => name.includes(part)).bytes),
        datasheetSpecs()
      )
    expect(suggest('B116XW03-V1')).toEqual([
      { model: 'B116XW03 V0', reason: expect.stringMatching(/version/) }
    ])
    expect(suggest('LGD074D')).toEqual([])
  })
})
