// The fields that C source sets, in initialisers and by assignment, grouped by what they belong to.
import { evaluate } from '../languages/c/expression'
import type { Value } from '../languages/c/expression'
import { closingOf, depthStepOf, spell } from '../languages/c/tokens'
import type { Token } from '../languages/c/tokens'

export interface Fields {
  /** The variable that they initialise, if there is one. */
  name?: string
  start: Token
  byName: Map<string, Token[]>
}

/** No number takes more tokens than this. */
const LONGEST_VALUE = 400

/** The tokens from `start` up to the comma, semicolon or bracket that ends a value. */
function valueAt(tokens: Token[], start: number): Token[] {
  let [end, depth] = [start, 0]
  for (; end < Math.min(tokens.length, start + LONGEST_VALUE); end++) {
    depth += depthStepOf(tokens[end])
    if (depth < 0 || (depth === 0 && /^[,;]$/.test(tokens[end]?.text ?? ''))) break
  }
  return tokens.slice(start, end)
}

/** The name before "= {" or "[] = {". */
function variableBefore(tokens: Token[], brace: number): string | undefined {
  const head = spell(tokens.slice(Math.max(brace - 6, 0), brace))
  return /(\w+) ?(\[ ?\w* ?\] ?)?=$/.exec(head)?.[1]
}

/** A struct within a field joins the one around it. A field that is set again starts a new group. */
export function fieldsIn(tokens: Token[], name?: string): Fields[] {
  const groups: Fields[] = []
  const open: { name?: string; group?: Fields }[] = [{ name }]
  let nestedBrace = -1
  for (const [at, token] of tokens.entries()) {
    const scope = open.at(-1) ?? {}
    if (token.text === '{')
      open.push(at === nestedBrace ? scope : { name: variableBefore(tokens, at) ?? scope.name })
    else if (token.text === '}' && open.length > 1) open.pop()
    const isField = /^(\.|->)$/.test(tokens[at - 1]?.text ?? '') && tokens[at + 1]?.text === '='
    if (token.kind !== 'name' || !isField) continue
    const value = valueAt(tokens, at + 2)
    const afterCast = value[0]?.text === '(' ? closingOf(value, 0) + 1 : 0
    const holdsFields = value[afterCast]?.text === '{' && value[afterCast + 1]?.text === '.'
    if (holdsFields) {
      nestedBrace = at + 2 + afterCast
      continue
    }
    if (!scope.group || (scope.group.byName.has(token.text) && token.text !== 'flags')) {
      scope.group = { name: scope.name, start: token, byName: new Map() }
      groups.push(scope.group)
    }
    scope.group.byName.set(token.text, [...(scope.group.byName.get(token.text) ?? []), ...value])
  }
  return groups
}

/** The values of `const` variables. One that is declared with two values has none. */
export function constantsIn(tokens: Token[]): Map<string, Value | undefined> {
  const constants = new Map<string, Value | undefined>([
    ['true', 1n],
    ['false', 0n]
  ])
  for (const [at, { text }] of tokens.entries()) {
    if (text !== 'const' && text !== 'constexpr') continue
    const equals = at + tokens.slice(at, at + 6).findIndex(({ kind }) => kind !== 'name')
    const name = tokens[equals - 1]?.text
    if (!name || tokens[equals]?.text !== '=') continue
    const value = evaluate(valueAt(tokens, equals + 1), (other) => constants.get(other))
    constants.set(name, constants.has(name) && constants.get(name) !== value ? undefined : value)
  }
  return constants
}
