// Dumps laid out in rows: xxd, hexdump, od, i2cdump, xrandr, logs, registry exports, editors'
// tables. Nothing here knows a tool. The row that holds the EDID header shows the layout.
import { announcedBytes, BLOCK_BYTES, startsWithHeader } from '../bytes'

interface RowDump {
  bytes: number[]
  /** The first line, from 1, that holds fewer bytes than the rows before and after it. */
  shortLine?: number
}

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

const MAX_GROUP_DIGITS = 16
const MIN_ROW_BYTES = 8
const MAX_LINES_BETWEEN_BLOCKS = 6

const tokensOf = (line: string): string[] =>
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

function bytesOf(groups: string[], swapped: boolean): number[] {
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

/** The layout of a line that starts an EDID, and that line's bytes. */
function firstRow(tokens: string[], damagedBytes: number): [Layout, number[]] | undefined {
  // An address or a log's prefix may come first, but not much of it.
  for (const [start, token] of tokens.slice(0, 16).entries()) {
    const digits = token.length
    if (!isHex(token) || (digits > 1 && digits % 2 === 1)) continue
    const run = runFrom(tokens, start, digits)
    for (const swapped of digits === 4 || digits === 8 ? [false, true] : [false]) {
      if (!startsWithHeader(bytesOf(run.slice(0, 8), swapped), 0, damagedBytes)) continue
      const addressed = isGroup(tokens[start - 1] ?? '', digits) && digits <= MAX_GROUP_DIGITS
      const gutter = start + run.length < tokens.length
      return [
        { digits, swapped, addressed, gutter, prefix: start, groups: run.length },
        bytesOf(run, swapped)
      ]
    }
  }
  return undefined
}

/** The bytes of a later row: its longest run of groups. `whole` if the line holds little else. */
function laterRow(tokens: string[], layout: Layout): { bytes: number[]; whole: boolean } {
  let best: string[] = []
  const from = layout.addressed && tokens.length <= 2 * layout.groups + 1 ? 1 : 0
  for (let start = from; start < tokens.length; start++) {
    const run = runFrom(tokens, start, layout.digits)
    if (run.join('').length > best.join('').length) best = run
    start += run.length
  }
  const whole =
    best.length > 0 && best.length >= tokens.length - layout.prefix - (layout.gutter ? 2 : 0)
  if (layout.digits > MAX_GROUP_DIGITS) best = best.slice(-layout.groups)
  else if (layout.gutter) best = best.slice(0, layout.groups)
  else if (layout.addressed) best = best.slice(-layout.groups)
  return { bytes: bytesOf(best, layout.swapped), whole }
}

/** The heading 00 01 02 ... over a table's columns. */
const isHeading = (bytes: number[]): boolean =>
  bytes.length >= MIN_ROW_BYTES &&
  (bytes[0] ?? 0) <= 1 &&
  bytes.slice(0, MIN_ROW_BYTES).every((byte, index) => byte === (bytes[0] ?? 0) + index)

/** A lone `*` stands for repeats of the row before it, up to the next line's address. */
function repeatsAt(lines: string[][], first: number, star: number, rowBytes: number): number {
  const address = (index: number, radix: number) => parseInt(lines[index]?.[0] ?? '', radix)
  const radix = [16, 8, 10].find(
    (base) => address(first + 1, base) - address(first, base) === rowBytes
  )
  if (!radix) return 0
  const repeats = (address(star + 1, radix) - address(star - 1, radix)) / rowBytes - 1
  return Number.isInteger(repeats) && repeats > 0 && repeats <= 4096 ? repeats : 0
}

function readFrom(
  lines: string[][],
  first: number,
  layout: Layout,
  start: number[]
): [RowDump, number] {
  const dump: RowDump = { bytes: [...start] }
  let previous = { bytes: start, index: first }
  let textLines = 0
  for (
    let index = first + 1;
    index < lines.length && textLines <= MAX_LINES_BETWEEN_BLOCKS;
    index++
  ) {
    const tokens = lines[index] ?? []
    if (tokens.length === 0) continue
    if (tokens.join() === '*') {
      for (let count = repeatsAt(lines, first, index, start.length); count > 0; count--)
        dump.bytes.push(...previous.bytes)
      continue
    }
    const { bytes, whole } = laterRow(tokens, layout)
    const betweenBlocks = dump.bytes.length % BLOCK_BYTES === 0
    const isRow = bytes.length >= MIN_ROW_BYTES || (whole && textLines === 0 && !betweenBlocks)
    if (!isRow || (betweenBlocks && isHeading(bytes))) {
      if (betweenBlocks && dump.bytes.length >= announcedBytes(dump.bytes)) break
      textLines++
      continue
    }
    if (textLines > 0 && startsWithHeader(bytes)) break
    if (
      !betweenBlocks &&
      (textLines > 0 || previous.bytes.length < Math.min(start.length, bytes.length))
    )
      dump.shortLine ??= previous.index + (textLines > 0 ? 2 : 1)
    for (const byte of bytes) dump.bytes.push(byte)
    previous = { bytes, index }
    textLines = 0
  }
  return [dump, previous.index]
}

export function readRows(text: string, damagedBytes: number): RowDump[] {
  const lines = text.split('\n').map(tokensOf)
  const dumps: RowDump[] = []
  for (let index = 0; index < lines.length; index++) {
    // The least damaged first: an address of 00 before the header makes a damaged header too.
    let found: ReturnType<typeof firstRow>
    for (let damaged = 0; damaged <= damagedBytes; damaged++)
      found ??= firstRow(lines[index] ?? [], damaged)
    if (!found) continue
    const [dump, last] = readFrom(lines, index, ...found)
    dumps.push(dump)
    index = last
  }
  return dumps
}
