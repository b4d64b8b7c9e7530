// Dumps laid out in rows: xxd, hexdump, od, i2cdump, xrandr, logs, registry exports, editors'
// tables. Nothing here knows a tool. The row that holds the EDID header shows the layout.
import { announcedBytes, BLOCK_BYTES, startsWithHeader } from '../bytes'
import { firstRow, laterRow, tokensOf } from './row'
import type { FirstRow } from './row'

interface RowDump {
  bytes: number[]
  /** The first line, from 1, that holds fewer bytes than the rows before and after it. */
  shortLine?: number
  /** The index of the line that holds the last row. */
  lastIndex: number
}

const MIN_ROW_BYTES = 8
const MAX_LINES_BETWEEN_BLOCKS = 6
const MAX_REPEATS = 4096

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
  return Number.isInteger(repeats) && repeats > 0 && repeats <= MAX_REPEATS ? repeats : 0
}

/** The dump that starts at the line `first`, up to the next EDID or to text that is no part of it. */
function readFrom(lines: string[][], first: number, { layout, bytes: start }: FirstRow): RowDump {
  const dump: RowDump = { bytes: [...start], lastIndex: first }
  let previous = start
  /** Lines since the last row that hold none, such as the title of the next block. */
  let textLines = 0
  for (let index = first + 1; index < lines.length; index++) {
    const tokens = lines[index] ?? []
    if (tokens.length === 0) continue
    if (tokens.join() === '*') {
      for (let count = repeatsAt(lines, first, index, start.length); count > 0; count--)
        dump.bytes.push(...previous)
      continue
    }

    const { bytes, whole } = laterRow(tokens, layout)
    const inBlock = dump.bytes.length % BLOCK_BYTES !== 0
    const afterText = textLines > 0
    const isRow = bytes.length >= MIN_ROW_BYTES || (whole && inBlock && !afterText)
    if (!isRow || (!inBlock && isHeading(bytes))) {
      const isComplete = !inBlock && dump.bytes.length >= announcedBytes(dump.bytes)
      if (isComplete || ++textLines > MAX_LINES_BETWEEN_BLOCKS) break
      continue
    }
    if (afterText && startsWithHeader(bytes)) break

    // Inside a block, either a row was too damaged to pass for one, or the last one was short.
    const lastLine = dump.lastIndex + 1
    if (inBlock && afterText) dump.shortLine ??= lastLine + 1
    else if (inBlock && previous.length < Math.min(start.length, bytes.length))
      dump.shortLine ??= lastLine
    for (const byte of bytes) dump.bytes.push(byte)
    previous = bytes
    dump.lastIndex = index
    textLines = 0
  }
  return dump
}

export function readRows(text: string, damagedBytes: number): RowDump[] {
  const lines = text.split('\n').map(tokensOf)
  const dumps: RowDump[] = []
  for (let index = 0; index < lines.length; index++) {
    const row = firstRow(lines[index] ?? [], damagedBytes)
    if (!row) continue
    const dump = readFrom(lines, index, row)
    dumps.push(dump)
    index = dump.lastIndex
  }
  return dumps
}
