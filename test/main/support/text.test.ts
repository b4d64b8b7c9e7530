import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { decodeText } from '@main/support/text'

describe('decodeText', () => {
  it.each([
    ['utf8', 'Lv (cd/m²), 25 °C'],
    ['utf16le', 'Lv (cd/m²), 25 °C'],
    ['utf16be', 'Lv (cd/m²), 25 °C'],
    ['windows-1252', 'Zeit (µs);Größe'],
    ['macintosh', 'Messung bei 25 °C'],
    ['cp850', 'Lv (cd/m²)'],
    ['gb18030', '画面,亮度'],
    ['shift_jis', 'パターン,輝度'],
    ['big5', '圖案,亮度'],
    ['euc-kr', '패턴,휘도']
  ])('recognises %s with no mark', (encoding, text) => {
    expect(decodeText(iconv.encode(text, encoding))).toBe(text)
  })

  it('reads any text behind a byte-order mark', () => {
    const encodings = fc.constantFrom('utf8', 'utf16le', 'utf16be', 'utf32le')
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), encodings, (text, encoding) => {
        expect(decodeText(iconv.encode(text, encoding, { addBOM: true }))).toBe(text)
      })
    )
  })

  it('gives one kind of line end', () => {
    expect(decodeText(Buffer.from('a\r\nb\rc\r\r\nd\n'))).toBe('a\nb\nc\nd\n')
  })
})
