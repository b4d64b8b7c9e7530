import { InputError } from '@shared/errors'
import { closingOf, placeOf, spell, splitAt, tokenize } from './tokens'
import type { Token } from './tokens'

interface Macro {
  /** Absent where the macro takes no brackets. */
  parameters?: string[]
  /** The last parameter takes all of the arguments that are left. */
  variadic?: boolean
  body: Token[]
}

/** The largest board in Linux stays under a tenth of each. */
const MOST_TOKENS = 3_000_000
const MOST_DEPTH = 200

/** The macros that are defined so far. */
export class Macros {
  private readonly byName = new Map<string, Macro>()
  private readonly used = new Set<string>()
  private tokensMade = 0

  constructor(private readonly fileName: string) {}

  has(name: string): boolean {
    return this.byName.has(name)
  }

  /** Those that nothing has expanded so far. */
  unused(): { name: string; body: Token[] }[] {
    return [...this.byName].flatMap(([name, { body }]) =>
      this.used.has(name) ? [] : { name, body }
    )
  }

  forget(name: string): void {
    this.byName.delete(name)
  }

  /** Takes what follows `#define`. */
  define([name, ...rest]: Token[]): void {
    if (!name) return
    if (rest[0]?.text !== '(' || rest[0].gap !== 'none') {
      this.byName.set(name.text, { body: rest })
      return
    }
    const end = closingOf(rest, 0)
    this.byName.set(name.text, {
      parameters: splitAt(rest.slice(1, end), ',').map(([first]) =>
        first?.text === '...' ? '__VA_ARGS__' : (first?.text ?? '')
      ),
      variadic: rest[end - 1]?.text === '...',
      body: rest.slice(end + 1)
    })
  }

  /** `open` holds the macros that are being expanded, which C does not expand again. */
  expand(tokens: Token[], open: string[] = [], depth = 0): Token[] {
    const result: Token[] = []
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at] as Token
      const macro = token.kind === 'name' ? this.byName.get(token.text) : undefined
      const isCall = tokens[at + 1]?.text === '('
      if (!macro || open.includes(token.text) || (macro.parameters && !isCall)) {
        result.push(token)
        continue
      }
      this.used.add(token.text)
      const end = macro.parameters ? closingOf(tokens, at + 1) : at
      this.spend(end - at + 1, depth, token)
      const body = this.fill(macro, tokens.slice(at + 2, end), (argument) =>
        this.expand(argument, open, depth + 1)
      )
      const made = this.expand(body, [...open, token.text], depth + 1)
      this.spend(made.length, depth, token)
      const { line, file } = token
      for (const [index, each] of made.entries())
        result.push({ ...each, line, file, gap: index === 0 ? token.gap : each.gap })
      at = end
    }
    return result
  }

  private spend(tokens: number, depth: number, use: Token): void {
    if ((this.tokensMade += tokens) > MOST_TOKENS || depth > MOST_DEPTH)
      throw new InputError(
        `${this.fileName}, ${placeOf(use)}: the macro ${use.text} grows too large. Give only the part of the file that matters.`
      )
  }

  private fill(macro: Macro, given: Token[], expand: (argument: Token[]) => Token[]): Token[] {
    const { parameters = [], variadic, body } = macro
    const parts = splitAt(given, ',')
    const argumentFor = (token?: Token): Token[] | undefined => {
      const index = token ? parameters.indexOf(token.text) : -1
      if (index < 0) return undefined
      const before = parts.slice(0, index).flat().length + index
      return variadic && index === parameters.length - 1
        ? given.slice(before)
        : (parts[index] ?? [])
    }
    const result: Token[] = []
    for (const [at, token] of body.entries()) {
      const [before, after] = [body[at - 1]?.text, body[at + 1]]
      const argument = argumentFor(token)
      if (token.text === '##' || (token.text === '#' && argumentFor(after))) continue
      let piece = argument ?? [token]
      if (argument && before === '#') piece = tokenize(JSON.stringify(spell(argument)))
      else if (argument && before !== '##' && after?.text !== '##') piece = expand(argument)
      const last = before === '##' ? result.at(-1) : undefined
      // In ", ##__VA_ARGS__" the comma goes when nothing follows it.
      if (last?.text === ',' && piece.length === 0) result.pop()
      const joins = last && piece[0] && last.text !== ','
      if (joins) piece = [...tokenize(`${result.pop()?.text}${piece[0]?.text}`), ...piece.slice(1)]
      const { gap } = joins ? last : last ? (piece[0] ?? token) : token
      piece.forEach((each, index) => result.push(index === 0 ? { ...each, gap } : each))
    }
    return result
  }
}
