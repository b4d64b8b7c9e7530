// What stands after the = of a property in device-tree source.
import { evaluate } from '../c/expression'
import { bytesInQuotes, closingOf, spell } from '../c/tokens'
import type { Token } from '../c/tokens'

/** A label or a path that stands for a node's phandle, or outside cells for its path. */
export interface Reference {
  target: string
  as: 'phandle' | 'path'
}

/** A text is something whose value is not known. */
export type Piece = Buffer | Reference | string

/** The reference whose & is at `at`, and the index after it. */
export function referenceAt(tokens: Token[], at: number): [target: string, end: number] {
  if (tokens[at + 1]?.text !== '{') return [tokens[at + 1]?.text ?? '', at + 2]
  const end = closingOf(tokens, at + 1)
  return [spell(tokens.slice(at + 2, end)), end + 1]
}

const isLabelAt = (tokens: Token[], at: number): boolean =>
  tokens[at]?.kind === 'name' && tokens[at + 1]?.text === ':'

function cellOf(tokens: Token[], bits: number): Piece {
  const value = evaluate(tokens)
  // As for dtc, a value fits if what is cut off is all zeros or all ones.
  const fits =
    typeof value === 'bigint' && [0n, -1n].includes(BigInt.asIntN(64, value) >> BigInt(bits))
  if (!fits) return spell(tokens)
  const cell = Buffer.alloc(8)
  cell.writeBigUInt64BE(BigInt.asUintN(64, value))
  return cell.subarray(8 - bits / 8)
}

/** Adds the cells that follow a <, and gives the index of the >. */
function readCells(tokens: Token[], at: number, bits: number, pieces: Piece[]): number {
  while (at < tokens.length && tokens[at]?.text !== '>') {
    if (isLabelAt(tokens, at)) at += 2
    else if (tokens[at]?.text === '&') {
      const [target, end] = referenceAt(tokens, at)
      pieces.push({ target, as: 'phandle' })
      at = end
    } else {
      const isCall = tokens[at]?.kind === 'name' && tokens[at + 1]?.text === '('
      const end = closingOf(tokens, isCall ? at + 1 : at) + 1
      pieces.push(cellOf(tokens.slice(at, end), bits))
      at = end
    }
  }
  return at
}

function bytePieces(tokens: Token[]): Piece[] {
  return tokens
    .filter((token, at) => token.text !== ':' && !isLabelAt(tokens, at))
    .map(({ text }) => (/^([0-9a-f]{2})+$/i.test(text) ? Buffer.from(text, 'hex') : text))
}

/** Undefined where the tokens are no value. */
export function readValue(tokens: Token[]): Piece[] | undefined {
  const pieces: Piece[] = []
  let bits = 32
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token
    if (isLabelAt(tokens, at)) at++
    else if (token.kind === 'string') pieces.push(bytesInQuotes(token), Buffer.of(0))
    else if (token.text === '<') {
      at = readCells(tokens, at + 1, bits, pieces)
      if (at >= tokens.length) return undefined
      bits = 32
    } else if (token.text === '[') {
      const end = closingOf(tokens, at)
      if (end === tokens.length) return undefined
      for (const piece of bytePieces(tokens.slice(at + 1, end))) pieces.push(piece)
      at = end
    } else if (token.text === '&') {
      const [target, end] = referenceAt(tokens, at)
      pieces.push({ target, as: 'path' })
      at = end - 1
    } else if (token.text === '/' && tokens[at + 1]?.text === 'bits') {
      bits = Number(tokens[(at += 3)]?.text)
      if (![8, 16, 32, 64].includes(bits)) return undefined
    } else if (token.text !== ',') return undefined
  }
  return pieces
}
