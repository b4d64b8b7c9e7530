import { stripVTControlCharacters } from 'node:util'
import { maxBy, sumBy } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { refuseOversize } from '../support/files'
import { decodeText } from '../support/text'
import {
  announcedBytes,
  BLOCK_BYTES,
  blocksOf,
  HEADER,
  isBlank,
  MOST_DAMAGED_HEADER_BYTES,
  isSoundBlock,
  startsWithHeader
} from './bytes'
import {
  readBareHex,
  readBase64,
  readColumns,
  readColumnsFromRight,
  readFields,
  readPythonBytes,
  readRecords,
  readSourceCode,
  rewrittenInHex
} from './dumps/lists'
import { readRows } from './dumps/rows'

/** The largest EDID is 32 kB; this leaves room for a log or a registry export around it. */
export const EDID_FILE_LIMIT_MB = 4
const LONGEST_DUMP_CHARS = 250_000
const LONGEST_PREFIX_CHARS = 1000

const LIST_READERS = [
  readSourceCode,
  readPythonBytes,
  readBareHex,
  readColumns,
  readColumnsFromRight,
  readBase64
]

export interface FoundEdid {
  /** The file, connector or adapter. */
  origin: string
  bytes: Uint8Array
}

interface Dump {
  bytes: Uint8Array
  /** The first line, from 1, that lacks some of its bytes or has too many. */
  shortLine?: number
}

/** Only ASCII matters in a dump. A terminal's colours go; all else, such as a no-break space, separates. */
const asAscii = (text: string): string => stripVTControlCharacters(text).replace(/[^\t\n -~]/g, ' ')

/** Of a long log, only the stretch that starts at something like a header is worth reading. */
function likelyPart(text: string): string {
  if (text.length <= LONGEST_DUMP_CHARS) return text
  const hint = text.search(/(x?ff\W{0,3}0?){6}|AP\/{7}w/i)
  const start = Math.max(hint - LONGEST_PREFIX_CHARS, 0)
  return hint < 0 ? '' : text.slice(start, start + LONGEST_DUMP_CHARS)
}

/** The EDID within some bytes: from an intact header anywhere, or a damaged one at the start. */
function fromHeader(bytes: Uint8Array, damagedBytes: number): Dump[] {
  if (startsWithHeader(bytes, damagedBytes)) return [{ bytes }]
  const start = Buffer.from(bytes).indexOf(Uint8Array.from(HEADER))
  if (start < 0) return []
  const rest = bytes.subarray(start)
  return [{ bytes: rest.subarray(0, announcedBytes(rest)) }]
}

/** A sound block counts most for a way of reading the file, and one cut short counts against it. */
function meritOf(block: Uint8Array): number {
  if (isSoundBlock(block)) return 4
  return block.length === BLOCK_BYTES ? 1 : -1
}

/** Reads the text in every way, and keeps the one that makes the most sense. */
function readText(text: string, damagedBytes: number): Dump[] {
  const dumpsBy = (read: (text: string) => number[][]) =>
    read(text).flatMap((bytes) => fromHeader(Uint8Array.from(bytes), damagedBytes))
  // Records are unmistakable, and would pass for rows with stray bytes at both ends.
  const records = dumpsBy(readRecords)
  if (records.length > 0) return records
  const rows = readRows(text, damagedBytes).map(({ bytes, shortLine }) => ({
    bytes: Uint8Array.from(bytes),
    shortLine
  }))
  const ways = [dumpsBy(readFields), rows, ...LIST_READERS.map(dumpsBy)]
  const totalMerit = (dumps: Dump[]) =>
    sumBy(
      dumps.flatMap(({ bytes }) => blocksOf(bytes)),
      meritOf
    )
  return (
    maxBy(
      ways.filter((dumps) => dumps.length > 0),
      totalMerit
    ) ?? []
  )
}

/** A binary EDID whose header is past recognising still has its version in the usual place. */
const looksLikeBaseBlock = (file: Uint8Array): boolean =>
  file.length % BLOCK_BYTES === 0 &&
  file.length <= 4 * BLOCK_BYTES &&
  file[18] === 1 &&
  (file[19] ?? 0) <= 4

function findDumps(file: Uint8Array): Dump[] {
  const binary = fromHeader(file, MOST_DAMAGED_HEADER_BYTES)
  if (binary.length > 0) return binary
  const text = rewrittenInHex(asAscii(likelyPart(decodeText(file))))
  const intact = readText(text, 0)
  const dumps = intact.length > 0 ? intact : readText(text, MOST_DAMAGED_HEADER_BYTES)
  if (dumps.length > 0) return dumps
  const headerless = [file, Uint8Array.from(readBareHex(text).flat())].find(looksLikeBaseBlock)
  return headerless ? [{ bytes: headerless }] : []
}

function whyNone(file: Uint8Array): string {
  if (file.length === 0)
    return 'The file is empty. A connector with nothing attached gives an empty EDID.'
  if (isBlank(file))
    return 'Every byte of the file is the same. The EEPROM is blank or unpowered, or the DDC lines are not connected.'
  return 'There is no EDID in it: the header 00 ff ff ff ff ff ff 00 was not found. Give a binary EDID or a hex dump of one.'
}

/** Every EDID in a binary file or a text dump, of which there is at least one. */
function readEdidDumps(file: Uint8Array): [Uint8Array, ...Uint8Array[]] {
  refuseOversize('The file', file.length, EDID_FILE_LIMIT_MB)
  const [first, ...more] = findDumps(file)
  if (!first) throw new InputError(whyNone(file))
  // Every byte after a gap would be read in the wrong place.
  if (first.shortLine && !blocksOf(first.bytes).every(isSoundBlock))
    throw new InputError(
      `Line ${first.shortLine} of the dump has bytes missing, a note among them, or a character that is not hex. Mend that line, or dump the EDID again.`
    )
  return [first.bytes, ...more.map(({ bytes }) => bytes)]
}

/** The first EDID in a binary file or a text dump. */
export const readEdidFile = (file: Uint8Array): Uint8Array => readEdidDumps(file)[0]

/** Every EDID in a named file, as in the output of xrandr with several displays. */
export function edidsInFile(name: string, file: Uint8Array): FoundEdid[] {
  try {
    return readEdidDumps(file).map((bytes, index, all) => ({
      origin: all.length > 1 ? `${name}, EDID ${index + 1} of ${all.length}` : name,
      bytes
    }))
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error
  }
}
