// The tokens of C, which also serve device-tree source and the pseudo-C of vendors' notes.

export interface Token {
  kind: 'name' | 'number' | 'string' | 'character' | 'mark'
  /** As written, quotes included. */
  text: string
  /** From 1. What a macro gives stands at the line that used the macro. */
  line: number
  /** The included file that it is from, if any. */
  file?: string
  /** What lies between it and the token before. A comment counts as a space. */
  gap: 'none' | 'space' | 'line'
}

const TOKEN = new RegExp(
  [
    /(\n)/,
    /([^\S\n]+|\\[ \t]*\n|\/\/.*|\/\*[^]*?(?:\*\/|$))/,
    /([A-Za-z_]\w*)/,
    /(\d[\w.]*)/,
    /("[^"\\\n]*(?:\\.[^"\\\n]*){0,1000}")/,
    /('(?:[^'\\\n]|\\[^\n][0-9a-fA-F]{0,2})')/,
    /\.\.\.|<<|>>|[<>=!|+]=|&&|\|\||->|##|[^]/
  ]
    .map(({ source }) => source)
    .join('|'),
  'g'
)

/** It never fails: a character that C does not know is a mark. Line ends must be LF. */
export function tokenize(text: string, file?: string): Token[] {
  const tokens: Token[] = []
  let line = 1
  let gap: Token['gap'] = 'line'
  for (const [whole, lineEnd, blank, name, number, string, character] of text.matchAll(TOKEN)) {
    if (lineEnd || blank) {
      for (let at = whole.indexOf('\n'); at >= 0; at = whole.indexOf('\n', at + 1)) line++
      gap = lineEnd || gap === 'line' ? 'line' : 'space'
      continue
    }
    const quoted = string ? 'string' : character ? 'character' : 'mark'
    tokens.push({ kind: name ? 'name' : number ? 'number' : quoted, text: whole, line, file, gap })
    gap = 'none'
  }
  return tokens
}

/** The tokens as text again, for a message. */
export const spell = (tokens: Token[]): string =>
  tokens.map(({ text, gap }, index) => (index > 0 && gap !== 'none' ? ` ${text}` : text)).join('')

/** As "line 12", or "line 12 of board.dtsi". */
export const placeOf = ({ line, file }: Pick<Token, 'line' | 'file'>): string =>
  file ? `line ${line} of ${file}` : `line ${line}`

const DEPTH_STEPS = new Map([...'([{)]}'].map((mark, index) => [mark, index < 3 ? 1 : -1]))

/** 1 for a bracket that opens, -1 for one that closes, and otherwise 0. */
export const depthStepOf = (token?: Token): number => DEPTH_STEPS.get(token?.text ?? '') ?? 0

/** The index of the bracket that closes the one at `open`; the length if none does. */
export function closingOf(tokens: Token[], open: number): number {
  let depth = 0
  for (let at = open; at < tokens.length; at++)
    if ((depth += depthStepOf(tokens[at])) <= 0) return at
  return tokens.length
}

/** The parts between separators that stand outside all brackets, such as a call's arguments. */
export function splitAt(tokens: Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    depth += depthStepOf(token)
    if (depth === 0 && token.text === separator) parts.push([])
    else parts.at(-1)?.push(token)
  }
  return parts
}

const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v'
}

/** The bytes between the quotes of a string or a character. */
export function bytesInQuotes({ text }: Token): Buffer {
  const bytes = Buffer.from(text.slice(1, -1)).toString('latin1')
  const plain = bytes.replace(
    /\\(?:x([0-9a-f]{1,2})|([0-7]{1,3})|(.))/gi,
    (_, hex?: string, octal?: string, other: string = '') =>
      other
        ? (ESCAPES[other] ?? other)
        : String.fromCharCode(parseInt(hex ?? octal ?? '', hex ? 16 : 8))
  )
  return Buffer.from(plain, 'latin1')
}
