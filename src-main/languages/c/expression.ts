// Constant expressions of C. Whole numbers are exact, and divide as C divides them.
import { bytesInQuotes } from './tokens'
import type { Token } from './tokens'

export type Value = bigint | number
/** The value of a name that is no macro, such as an enumerator. */
export type ValueOf = (name: string) => Value | undefined

const MOST_DEPTH = 200
/** Loosest first. */
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %']
const LEVEL_OF = new Map(LEVELS.flatMap((row, level) => row.split(' ').map((op) => [op, level])))
const WHOLE_TYPE = /^(unsigned|signed|int|long|short|char|size_t|[us]\d+|u?int\d+_t)$/

/** Undefined for a text that is no number of C, such as 09 or 1.2.3. */
export function numberOf(text: string): Value | undefined {
  const whole = /^(0x[0-9a-f]+|0b[01]+|0[0-7]*|[1-9]\d*)[ul]{0,3}$/i.exec(text)?.[1]
  if (whole) return BigInt(/^0\d/.test(whole) ? `0o${whole}` : whole)
  return /^\d+(\.\d*(e\d+)?|e\d+)[fl]?$/i.test(text) ? parseFloat(text) : undefined
}

const truth = (holds: unknown): bigint => (holds ? 1n : 0n)

type Operations<Of> = Record<string, (a: Of, b: Of) => Value | undefined>
const ON_ANY: Operations<Value> = {
  '||': (a, b) => truth(a || b),
  '&&': (a, b) => truth(a && b),
  '==': (a, b) => truth(a <= b && a >= b),
  '!=': (a, b) => truth(a < b || a > b),
  '<': (a, b) => truth(a < b),
  '>': (a, b) => truth(a > b),
  '<=': (a, b) => truth(a <= b),
  '>=': (a, b) => truth(a >= b)
}
const ON_WHOLE: Operations<bigint> = {
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '<<': (a, b) => (b >= 0 && b < 64 ? BigInt.asUintN(64, a << b) : 0n),
  '>>': (a, b) => (b >= 0 ? a >> b : 0n),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => BigInt.asIntN(65, a * b),
  '/': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b ? a % b : undefined)
}
const ON_FRACTIONS: Operations<number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined)
}

function apply(op: string, a?: Value, b?: Value): Value | undefined {
  if (a === undefined || b === undefined) return undefined
  if (typeof a === 'bigint' && typeof b === 'bigint') return (ON_ANY[op] ?? ON_WHOLE[op])?.(a, b)
  return (ON_ANY[op] ?? ON_FRACTIONS[op])?.(Number(a), Number(b))
}

/** Undefined unless all of the tokens make one expression, and each name in it has a value. */
export function evaluate(tokens: Token[], valueOf?: ValueOf): Value | undefined {
  let at = 0
  const take = (text: string): boolean => tokens[at]?.text === text && ++at > 0

  function inBrackets(depth: number): Value | undefined {
    const start = at
    while (WHOLE_TYPE.test(tokens[at]?.text ?? '')) at++
    if (at > start) {
      const value = take(')') ? operand(depth) : undefined
      if (typeof value !== 'number') return value
      return Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined
    }
    const value = choice(depth)
    return take(')') ? value : undefined
  }

  function operand(depth: number): Value | undefined {
    const token = tokens[at++]
    if (!token || ++depth > MOST_DEPTH) return undefined
    if (token.kind === 'number') return numberOf(token.text)
    if (token.kind === 'character') return BigInt(bytesInQuotes(token)[0] ?? 0)
    if (token.kind === 'name') return valueOf?.(token.text)
    if (token.text === '(') return inBrackets(depth)
    if (token.text === '!') return apply('==', 0n, operand(depth))
    if (token.text === '~') return apply('^', -1n, operand(depth))
    return /^[+-]$/.test(token.text) ? apply(token.text, 0n, operand(depth)) : undefined
  }

  function binary(least: number, depth: number): Value | undefined {
    let value = operand(depth)
    for (;;) {
      const op = tokens[at]?.text ?? ''
      const level = LEVEL_OF.get(op) ?? -1
      if (level < least || value === undefined) return value
      at++
      value = apply(op, value, binary(level + 1, depth))
    }
  }

  function choice(depth: number): Value | undefined {
    const condition = binary(0, depth)
    if (condition === undefined || !take('?')) return condition
    const ifTrue = choice(depth + 1)
    if (!take(':')) return undefined
    const ifFalse = choice(depth + 1)
    return condition ? ifTrue : ifFalse
  }

  const value = choice(0)
  return at === tokens.length ? value : undefined
}
