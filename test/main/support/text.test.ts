import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { decodeText, decodeYaml } from '@main/support/text'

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

describe('decodeYaml', () => {
  const decode = (text, encoding) => decodeYaml(iconv.encode(text, encoding), 'a.yaml')

  it.each([
    ['gb18030', '暗室'],
    ['gb18030', 'A室'],
    ['shift_jis', 'ベンチ1'],
    ['big5', '一號暗室'],
    ['euc-kr', '암실 1'],
    ['windows-1251', 'Стенд 2'],
    ['macintosh', 'Prüfplatz']
  ])('garbles no name in %s: %s', (encoding, name) => {
    expect(() => decode(`a: 1\nname: ${name}`, encoding)).toThrow(/line 2: .*Save it as UTF-8/)
    expect(decode(`# ${name}\nname: one # ${name}`, encoding)).toContain('name: one')
  })

  it.each([
    ['windows-1252', 'Prüfplatz Größe – 25 °C ± 2, cd/m², Éclairage à côté, medição'],
    ['gb18030', '亮度测量台'],
    ['utf8', '一号暗室']
  ])('reads %s where the text shows it', (encoding, name) => {
    expect(decode(`name: ${name}`, encoding)).toBe(`name: ${name}`)
  })
})
