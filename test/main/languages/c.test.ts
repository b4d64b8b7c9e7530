import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { evaluate } from '@main/languages/c/expression'
import { preprocess } from '@main/languages/c/preprocess'
import { spell, splitAt, tokenize } from '@main/languages/c/tokens'

const expanded = (text, include?) => spell(preprocess(text, 'a.c', include).tokens)

describe('the tokens of C', () => {
  it('drops comments, keeps strings whole and counts lines', () => {
    const tokens = tokenize('a /* x\n y */ "b // \\" c" // d\n0X1F')
    expect(tokens.map(({ kind, text, line }) => [kind, text, line])).toEqual([
      ['name', 'a', 1],
      ['string', '"b // \\" c"', 2],
      ['number', '0X1F', 3]
    ])
  })

  it('splits only outside brackets', () => {
    expect(splitAt(tokenize('a, f(b, c), {d, e}'), ',').map(spell)).toEqual([
      'a',
      'f(b, c)',
      '{d, e}'
    ])
  })
})

describe('a constant expression', () => {
  it.each([
    ['2 + 3 * 4', 14n],
    ['10 - 3 - 2', 5n],
    ['7 / 2', 3n],
    ['7.0 / 2', 3.5],
    ['010 + 0x10 + 0b11 + 1UL', 28n],
    ['1 << 4 | 1', 17n],
    ['(uint32_t)(16.5 * 1000)', 16500n],
    ["2 > 1 ? 'A' : -1", 65n],
    ['1 / 0', undefined],
    ['WIDTH + 1', undefined],
    ['1 2', undefined]
  ])('%s is %s', (text, value) => expect(evaluate(tokenize(text))).toBe(value))
})

describe('the preprocessor', () => {
  it('expands macros with arguments, pasting and the rest of the arguments', () => {
    const macros =
      '#define W 800\n#define SUM(a, b) (a + \\\n b)\n#define PIN(n) P ## n\n#define SEQ(c, ...) w(c, ##__VA_ARGS__)\n#define SELF SELF\n'
    expect(expanded(`${macros}SUM(W, SUM(1, 2)) PIN(7) SEQ(1, 2, 3) SEQ(4) SELF`)).toBe(
      '(800 + (1 + 2)) P7 w(1, 2, 3) w(4) SELF'
    )
  })

  it('takes one branch, and names what a build might define', () => {
    const text = '#if 0\n#if 1\na\n#else\nb\n#endif\n#elif defined(BIG)\nc\n#else\nd\n#endif\ne'
    const { tokens, skipped } = preprocess(text, 'a.c')
    expect(spell(tokens)).toBe('d e')
    expect(skipped.map((each) => [spell(each.tokens), each.undefinedNames])).toEqual([
      ['a b', []],
      ['c', ['BIG']]
    ])
  })

  it('follows the includes that are found, and lists the others', () => {
    const include = (name) => (name === 'a.h' ? { file: name, text: '#define A 1' } : undefined)
    const result = preprocess('#include "a.h"\n#include <sys/b.h>\nA', 'a.c', include)
    expect([spell(result.tokens), result.missingIncludes]).toEqual(['1', ['sys/b.h']])
  })

  it('refuses a file that includes itself', () => {
    const text = '#include "a.h"'
    expect(() => expanded(text, () => ({ file: 'a.h', text }))).toThrow(/includes itself/)
  })

  it('passes any words through when there is no directive', () => {
    const words = fc.array(fc.constantFrom('a', '12', '"s"', '(', '}', ';', '<<', '#size-cells'))
    fc.assert(
      fc.property(words, (list) => expanded(list.join('\n')) === list.join(' ')),
      { seed: 1 }
    )
  })
})
