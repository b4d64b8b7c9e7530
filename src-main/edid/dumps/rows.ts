// Dumps laid out in rows: xxd, hexdump, od, i2cdump, xrandr, logs, registry exports, editors'
// tables. Nothing here knows a tool. The row that holds the EDID header shows the layout.
import { countBy } from 'es-toolkit'
import { announcedBytes, BLOCK_BYTES, blocksOf, isSoundBlock, startsWithHeader } from '../bytes'
import { firstRow, laterRow, tokensOf } from './row'
import type { FirstRow } from './row'

interface RowDump {
  bytes: number[]
  /** The first line, from 1, that holds fewer or more bytes than the other rows. */
  shortLine?: number
  /** The index of the line that holds the last row. */
  lastIndex: number
}

const MIN_ROW_BYTES = 8
const MAX_LINES_BETWEEN_BLOCKS = 6
const MAX_REPEATS = 4096
/** Twice the largest EDID. */
const MOST_BYTES = 65_536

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

interface Row {
  bytes: number[]
  line: number
}

const isSound = (bytes: number[]): boolean => blocksOf(Uint8Array.from(bytes)).every(isSoundBlock)

/** A row longer than most has a note with numbers in it. The checksum says whether they were cut off rightly. */
function withoutNotes(rows: Row[]): Partial<RowDump> {
  const counts = Object.entries(countBy(rows, ({ bytes }) => bytes.length))
  const width = Number(counts.find(([, count]) => count > rows.length / 2)?.[0])
  const long = rows.find(({ bytes }) => bytes.length > width)
  if (!long || isSound(rows.flatMap(({ bytes }) => bytes))) return {}
  const heads = rows.flatMap(({ bytes }) => bytes.slice(0, width))
  const tails = rows.flatMap(({ bytes }) => bytes.slice(-width))
  const sound = [heads, tails].find((bytes) => startsWithHeader(bytes) && isSound(bytes))
  return sound ? { bytes: sound } : { bytes: heads, shortLine: long.line }
}

/** The dump that starts at the line `first`, up to the next EDID or to text that is no part of it. */
function readFrom(lines: string[][], first: number, { layout, bytes: start }: FirstRow): RowDump {
  const dump: RowDump = { bytes: [...start], lastIndex: first }
  const rows: Row[] = [{ bytes: start, line: first + 1 }]
  let previous = start
  /** Lines since the last row that hold none, such as the title of the next block. */
  let textLines = 0
  for (let index = first + 1; index < lines.length; index++) {
    const tokens = lines[index] ?? []
    if (tokens.length === 0) continue
    if (tokens.join() === '*') {
      for (let count = repeatsAt(lines, first, index, start.length); count > 0; count--) {
        if (dump.bytes.length > MOST_BYTES) break
        dump.bytes.push(...previous)
        rows.push({ bytes: previous, line: index + 1 })
      }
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
    rows.push({ bytes, line: index + 1 })
    previous = bytes
    dump.lastIndex = index
    textLines = 0
  }
  return { ...dump, ...withoutNotes(rows) }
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
