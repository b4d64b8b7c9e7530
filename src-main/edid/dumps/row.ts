// One line of a dump: which of its tokens are bytes, and which are an address or text.
import { HEADER, startsWithHeader } from '../bytes'

interface Layout {
  /** Hex digits in a group; 1 allows one or two. */
  digits: number
  /** hexdump and od print little-endian words. */
  swapped: boolean
  /** The row starts with an address that looks like a group. */
  addressed: boolean
  /** The tokens before the bytes, such as an address or a log's time. */
  prefix: number
  groups: number
  /** Text follows the bytes, and some of it may look like hex. */
  gutter: boolean
}

export interface FirstRow {
  layout: Layout
  bytes: number[]
}

/** A longer group is unbroken hex, of which the last row may be shorter than the rest. */
const MAX_GROUP_DIGITS = 16
/** An address or a log's prefix may come before the bytes, but not much of it. */
const MAX_PREFIX_TOKENS = 16

export const tokensOf = (line: string): string[] =>
  line
    .replace(/(?<=[0-9a-f]{2})-(?=[0-9a-f]{2})/gi, ' ')
    .split(/[\s,;:|<>"'=\\{}]+/)
    .filter(Boolean)
    .map((token) => token.replace(/^0x(?=[0-9a-f]+$)/i, ''))

const isHex = (token: string): boolean => /^[0-9a-f]+$/i.test(token)

function isGroup(token: string, digits: number): boolean {
  if (!isHex(token)) return false
  if (digits > MAX_GROUP_DIGITS) return token.length % 2 === 0
  return digits === 1 ? token.length <= 2 : token.length === digits
}

function bytesIn(groups: string[], swapped: boolean): number[] {
  return groups.flatMap((group) => {
    const bytes = [...Buffer.from(group.padStart(2, '0'), 'hex')]
    return swapped ? bytes.reverse() : bytes
  })
}

function runFrom(tokens: string[], start: number, digits: number): string[] {
  let end = start
  while (isGroup(tokens[end] ?? '', digits)) end++
  return tokens.slice(start, end)
}

function rowWithHeader(tokens: string[], damagedBytes: number): FirstRow | undefined {
  for (const [start, token] of tokens.slice(0, MAX_PREFIX_TOKENS).entries()) {
    const digits = token.length
    if (!isHex(token) || (digits > 1 && digits % 2 === 1)) continue
    const run = runFrom(tokens, start, digits)
    for (const swapped of digits === 4 || digits === 8 ? [false, true] : [false]) {
      if (!startsWithHeader(bytesIn(run.slice(0, HEADER.length), swapped), damagedBytes)) continue
      const addressed = isGroup(tokens[start - 1] ?? '', digits) && digits <= MAX_GROUP_DIGITS
      const gutter = start + run.length < tokens.length
      const layout = { digits, swapped, addressed, gutter, prefix: start, groups: run.length }
      return { layout, bytes: bytesIn(run, swapped) }
    }
  }
  return undefined
}

/** The layout of a line that starts an EDID, and that line's bytes. */
export function firstRow(tokens: string[], mostDamagedBytes: number): FirstRow | undefined {
  // The least damaged first: an address of 00 before the header makes a damaged header too.
  for (let damagedBytes = 0; damagedBytes <= mostDamagedBytes; damagedBytes++) {
    const row = rowWithHeader(tokens, damagedBytes)
    if (row) return row
  }
  return undefined
}

/** The bytes of a later row: its longest run of groups. `whole` if the line holds little else. */
export function laterRow(tokens: string[], layout: Layout): { bytes: number[]; whole: boolean } {
  let best: string[] = []
  /** How many of its groups stand where the first row had its address. */
  let early = -1
  const from = layout.addressed && tokens.length <= 2 * layout.groups + 1 ? 1 : 0
  for (let start = from; start < tokens.length; start++) {
    const run = runFrom(tokens, start, layout.digits)
    if (run.join('').length > best.join('').length) [best, early] = [run, layout.prefix - start]
    start += run.length
  }
  const whole =
    best.length > 0 && best.length >= tokens.length - layout.prefix - (layout.gutter ? 2 : 0)
  if (layout.digits > MAX_GROUP_DIGITS) best = best.slice(-layout.groups)
  else if (layout.gutter) best = best.slice(0, layout.groups)
  else if (layout.addressed && early >= 0 && best.length >= early + layout.groups)
    best = best.slice(early, early + layout.groups)
  else if (layout.addressed) best = best.slice(-layout.groups)
  return { bytes: bytesIn(best, layout.swapped), whole }
}
