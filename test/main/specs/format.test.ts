import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { formatSpec, parseSpec } from '@main/specs/format'
import { bundledSpecs } from '../../support/specs'

const sample = readFileSync(new URL('samples/spec-v1.yaml', import.meta.url), 'utf8')
const parseWith = (from, to) => () => {
  expect(sample).toContain(from)
  return parseSpec(sample.replace(from, to), 'my.yaml')
}

describe('reading a spec', () => {
  it('moves format 1 up to format 2, and changes nothing else', () => {
    const asTwo = parseWith('formatVersion: 1', 'formatVersion: 2')()
    expect(parseSpec(sample, 'my.yaml')).toEqual(asTwo)
    expect(formatSpec({ ...asTwo, formatVersion: 1 })).toMatch(/^formatVersion: 2\n/)
  })

  it('reads format 2', () => {
    const text = readFileSync(new URL('samples/spec-v2.yaml', import.meta.url), 'utf8')
    expect(parseSpec(text, 'my.yaml')).toMatchObject({
      depthBits: 10,
      link: { type: 'dsi', channels: 4, ports: 2, mode: 'command' },
      backlight: 'none',
      controlLines: [{ id: 'resx', active: 'low' }]
    })
  })

  it('reads format 1, and keeps a number that is a name as it was written', () => {
    const spec = parseSpec(sample, 'my.yaml')
    expect(spec.revision).toBe('1.10')
    expect(spec.limits['uniformity.9']).toMatchObject({
      min: 75,
      section: '4.10',
      method: { layout: '9', formula: 'min/max' }
    })
  })

  it('reads a spec pasted from a web page, or with a quoted bound, like a clean one', () => {
    const pasted = sample.replace('    min: 320', '\u00a0\u00a0\u00a0\u00a0min:\u00a0"320"')
    expect(parseSpec(`\`\`\`yaml\n${pasted}\`\`\`\n`, 'x')).toEqual(parseSpec(sample, 'x'))
  })

  it.each([
    ['    min: 320', '    mni: 320', /line 23: limits > luminance.white > mni: is not a field/],
    ['    min: 320', '    min: 320,5', /line 23: .* > min: must be a plain number.*"320,5"/],
    ['    min: 320', '    min: .nan', /line 23: .* > min: /],
    ['    min: 320', '    min:', /line 23: .* > min: needs a value/],
    ['    typ: 400', '    min: 400', /line 24: not valid YAML.*given twice/],
    ['warmUpMinutes: 10', 'warmUpMinutes: "10"', /line 11: warmUpMinutes: .*takes no quotes/],
    ['width: 800\n', '', /my.yaml, line \d+: width: needs a value/],
    ['unit: mA', 'unit: A', /line 37: .* > unit: this method gives its result in mA, not "A"/],
    ['    unit: mA\n', '', /line 34: limits > supply.vdd.current > unit: .* in mA/],
    ['rail: vdd', 'rail: vcc', /line 38: .*there is no rail "vcc"; use one of vdd/],
    ['role: logic }', 'role: logic }\n  - { id: VDD, title: B, role: backlight }', /listed twice/],
    ['pattern: white', 'pattern: whiet', /line 38: .*no pattern "whiet"/],
    ['layout: 9', 'layout: 13', /line 32: .*there is no layout "13"/],
    ['    min: 75', '    max: 75', /line 30: .*its limit is a min/],
    ['    min: 75', '    min: 0.75', /line 30: .*is a percentage/],
    ['formula: min/max', 'formula: spread', /line 30: .*its limit is a max/],
    ['{ kind: luminance }', '{ kind: luminance, at: { layout: 9, points: [10] } }', /no point 10/],
    ['  luminance.white:', '  luminance.white@3d:', /line 21: .*there is no mode "3d"/],
    [
      '{ width: 800, height',
      '{ width: 400, height',
      /line 17: timings > #1 > timing: .*whole line/
    ],
    ['{ columns: 3, rows: 3 }', '{ points: [[0.5, 0.5], [200mm, 0]] }', /line 13: .*outside/],
    ['formatVersion: 1', 'formatVersion: 3', /format 3.*Update Panelbench/]
  ])('names the field and line when "%s" becomes "%s"', (from, to, message) => {
    expect(parseWith(from, to)).toThrow(message)
  })

  it.each(['', 'pattern,luminance\nwhite,200', '- 1\n- 2', 'name: my bench'])(
    'says that %j is not a spec',
    (text) => expect(() => parseSpec(text, 'x.yaml')).toThrow(/x.yaml is not a spec/)
  )

  it('gives a spec or an InputError, whatever is done to the text', () => {
    const edits = fc.tuple(fc.nat(sample.length), fc.nat(30), fc.string({ maxLength: 6 }))
    fc.assert(
      fc.property(edits, ([at, cut, insert]) => {
        try {
          return parseSpec(sample.slice(0, at) + insert + sample.slice(at + cut), 'x').width > 0
        } catch (error) {
          return error instanceof InputError
        }
      })
    )
  })
})

describe('writing a spec', () => {
  it.each(bundledSpecs())('reads $model back as it was', (spec) => {
    expect(parseSpec(formatSpec(spec), 'x')).toEqual(spec)
  })

  it('keeps any text and any number', () => {
    const base = parseSpec(sample, 'x')
    const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('1e3', 'null', '#: [a'))
    fc.assert(
      fc.property(text, fc.double({ noNaN: true, noDefaultInfinity: true }), (section, min) => {
        const spec = structuredClone(base)
        Object.assign(spec.limits['luminance.white'], { section, min, elsewhere: [{ section }] })
        expect(parseSpec(formatSpec(spec), 'x')).toEqual(spec)
      }),
      { numRuns: 40 }
    )
  })
})
