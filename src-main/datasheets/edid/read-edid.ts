import { EXTENSION_COUNT_OFFSET, hexLabel, toHex } from '../../edid/bytes'
import type { Fact } from '../facts/fact'
import { joinText } from '../sheet'
import type { Line } from '../sheet'
import { mendBlock, printedBlock } from './mend'
import { readEdidTable } from './table'
import type { EdidTable } from './table'

const MOST_LOST_ROWS = 24
const ADDRESSES_SHOWN = 8

function listed(addresses: number[]): string {
  const more = addresses.length - ADDRESSES_SHOWN
  return (
    addresses
      .slice(0, ADDRESSES_SHOWN)
      .map((address) => hexLabel(address))
      .join(', ') + (more > 0 ? ` and ${more} more` : '')
  )
}

function readBlock(table: EdidTable, block: number): { bytes?: number[]; doubt?: string } {
  const printed = printedBlock(table, block)
  const known = printed.flatMap((byte) => byte ?? [])
  const lost = printed.length - known.length
  const mend = lost <= MOST_LOST_ROWS ? mendBlock(table, block) : undefined
  if (mend?.mended.length === 0) return mend
  if (mend)
    return {
      bytes: mend.bytes,
      doubt: `Bytes ${listed(mend.mended)} were restored with the checksum.`
    }
  if (lost === 0)
    return { bytes: known, doubt: `The checksum of block ${block} is wrong as printed.` }
  return {
    doubt: `${lost} rows of block ${block} of the EDID table could not be read. Load the EDID from a panel or a file.`
  }
}

/** The EDID table as hex. Its hex, decimal and binary columns and its checksum mend one another. */
export function readEdid(lines: Line[]): Fact<string> {
  const table = readEdidTable(lines)
  if (!table) {
    const title = lines
      .filter(({ text }) =>
        /appendix.*(edid|display identification)|edid (table|data (structure|format)|descr)/i.test(
          text
        )
      )
      .at(-1)
    return {
      place: title?.place,
      doubt: title && 'The datasheet has an EDID table, but it could not be read.'
    }
  }
  const base = readBlock(table, 0)
  const extensions = base.bytes?.[EXTENSION_COUNT_OFFSET] ?? 0
  const blocks = extensions > 0 ? [base, readBlock(table, 1)] : [base]
  const cut =
    extensions > 1 ? `Only the first of its ${extensions} extension blocks was read.` : undefined
  return {
    value: base.bytes && toHex(Uint8Array.from(blocks.flatMap(({ bytes = [] }) => bytes))),
    place: lines[table.line]?.place,
    doubt: joinText([...blocks.map(({ doubt }) => doubt), cut]) || undefined
  }
}
