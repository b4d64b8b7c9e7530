import { describe, expect, it } from 'vitest'
import { readYaml } from '@main/support/yaml'

const read = (text, tidy = (_, value) => value) =>
  readYaml(text, 'lab.yaml', { text: ['serial'], tidy })

describe('readYaml', () => {
  it('keeps a text field as it was written, and reads other numbers as numbers', () => {
    expect(read('serial: 00120\nport: 5025').value).toEqual({ serial: '00120', port: 5025 })
  })

  it('reads what was pasted from a web page', () => {
    const pasted = '```yaml\nmeter:\n\u00a0\u00a0driver:\u00a0k10\n```'
    expect(read(pasted).value).toEqual({ meter: { driver: 'k10' } })
  })

  it('lets the caller change a field or drop it', () => {
    const tidy = (_, value) => value?.toLowerCase()
    expect(read('driver: K10\nport:', tidy).value).toStrictEqual({ driver: 'k10' })
  })

  it('places a field on its line, and a missing one at the field around it', () => {
    const { placeOf } = read('name: a\nrails:\n  - id: vdd\n  - id: led\n    volts: 12')
    expect(placeOf(['rails', 1, 'volts'])).toBe('lab.yaml, line 5')
    expect(placeOf(['rails', 0, 'volts'])).toBe('lab.yaml, line 3')
  })

  it.each([
    ['words and marks', Array.from({ length: 50_000 }, (_, n) => `k${n}: 1`).join('\n')],
    ['levels', '['.repeat(2e6)],
    ['levels', '- '.repeat(1e6)],
    ['aliases', `a: &a 1\nb: [${'*a, '.repeat(5000)}]`]
  ])('refuses too many %s, which would take long to parse', (excess, text) => {
    expect(() => read(text)).toThrow(RegExp(`lab.yaml has over \\d+ ${excess}`))
  })

  it('names the line of a syntax error, and an alias without an anchor', () => {
    expect(() => read('name: a\nname: b')).toThrow('lab.yaml, line 2: not valid YAML')
    expect(() => read('name: *other')).toThrow(/not valid YAML: .*other/)
  })
})
