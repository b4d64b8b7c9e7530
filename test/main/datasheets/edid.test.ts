import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readEdid } from '@main/datasheets/edid/read-edid'
import { readText } from '@main/datasheets/text/read-text'

const hex = (byte) => byte.toString(16).toUpperCase().padStart(2, '0')
const anyEdid = fc.uint8Array({ minLength: 118, maxLength: 118 }).map((body) => {
  const bytes = [0, 255, 255, 255, 255, 255, 255, 0, ...body, 0]
  return [...bytes, -bytes.reduce((sum, byte) => sum + byte) & 255]
})
const anyAddress = fc.integer({ min: 8, max: 125 })

const rowsOf = (bytes) =>
  bytes.map((byte, address) => [
    hex(address),
    'Field',
    hex(byte),
    byte.toString(2).padStart(8, '0'),
    `${byte}`
  ])
const read = (rows) => readEdid(readText(rows.map((row) => row.join('\t')).join('\n')).lines)
const asHex = (bytes) => Buffer.from(bytes).toString('hex')
const check = (test) => fc.assert(fc.property(anyEdid, anyAddress, test), { numRuns: 25 })

describe('an EDID table', () => {
  it('is read with decimal addresses and only a hex column', () =>
    check((bytes) => {
      const rows = bytes.map((byte, address) => [`${address}`, hex(address), 'Field', hex(byte)])
      expect(read(rows)).toMatchObject({ value: asHex(bytes), doubt: undefined })
    }))

  it('has a misprinted column outvoted by the other two', () =>
    check((bytes, address) => {
      const rows = rowsOf(bytes)
      rows[address][2] = hex(bytes[address] ^ 0x10)
      expect(read(rows).value).toBe(asHex(bytes))
    }))

  it('has a lost row restored by the checksum, and says so', () =>
    check((bytes, address) => {
      const { value, doubt } = read(rowsOf(bytes).filter((_, index) => index !== address))
      expect(value).toBe(asHex(bytes))
      expect(doubt).toContain(`0x${hex(address)}`)
    }))

  it('is kept as printed, and doubted, when only its checksum is wrong', () =>
    check((bytes) => {
      const printed = [...bytes.slice(0, 127), bytes[127] ^ 1]
      expect(read(rowsOf(printed))).toMatchObject({
        value: asHex(printed),
        doubt: expect.stringMatching(/checksum/)
      })
    }))

  it('is not made up when half of it is lost', () =>
    check((bytes) => {
      expect(read(rowsOf(bytes).slice(0, 64))).toMatchObject({
        value: undefined,
        doubt: expect.stringMatching(/64 rows/)
      })
    }))
})
