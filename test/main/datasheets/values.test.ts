import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { draftSpec } from '@main/datasheets/draft/draft'
import { readText } from '@main/datasheets/text/read-text'
import { readValue, readValues } from '@main/datasheets/values'
import { asTabs } from '../../support/datasheets'

describe('a cell', () => {
  it.each([
    ['(0.622)', 0.622],
    ['1,200:1', 1200],
    ['0,313', 0.313],
    ['20K', 20_000],
    ['- 100', -100],
    ['±80', 80],
    ['VSS-0.3', -0.3],
    ['36 (Row Output)', 36],
    ['300 (Note 2)', 300]
  ])('%s is %d', (text, number) =>
    expect(readValue(text)).toMatchObject({ kind: 'number', number })
  )

  it.each(['4, 7', '80 (45)', '1 000', 'VDD+0.3', 'Typ x 0.8'])('%s is never one number', (text) =>
    expect(readValue(text).kind).toBe('unreadable')
  )

  it('gives bounds from a spread', () => {
    expect(readValues({ values: { typ: '0.313 ± 0.03' } }).range).toEqual({
      min: 0.283,
      typ: 0.313,
      max: 0.343
    })
  })

  it.each([
    [{ typ: '≥500' }, { min: 500 }],
    [{ typ: '<25' }, { max: 25 }],
    [{ typ: '350±10%' }, { min: 315, typ: 350, max: 385 }],
    [{ typ: '72%±5%' }, { min: 67, typ: 72, max: 77 }]
  ])('reads %j as bounds, with a doubt', (values, range) => {
    expect(readValues({ values })).toMatchObject({ doubts: [expect.any(String)] })
    expect(readValues({ values }).range).toEqual(range)
  })

  it('gives back any number, bracketed or not', () => {
    fc.assert(
      fc.property(fc.nat(9_999_999), fc.boolean(), (thousandths, bracketed) => {
        const number = thousandths / 1000
        expect(readValue(bracketed ? `(${number})` : `${number}`)).toMatchObject({ number })
      })
    )
  })
})

it('makes a draft of a datasheet however it is damaged', () => {
  const text = asTabs()
  const noise = fc.oneof(
    fc.string(),
    fc.constantFrom('\t', '\n', '|', '<table>', '<tr><td>', 'Min\tMax', '0')
  )
  const cut = fc.tuple(fc.nat(text.length), fc.nat(40), noise)
  fc.assert(
    fc.property(fc.array(cut, { maxLength: 8 }), (cuts) => {
      const damaged = cuts.reduce(
        (rest, [at, length, added]) => rest.slice(0, at) + added + rest.slice(at + length),
        text
      )
      const { limits, imported } = draftSpec(readText(damaged), 'sheet')
      expect(Object.keys(limits).filter((id) => !imported.places[id]?.line)).toEqual([])
    })
  )
})
