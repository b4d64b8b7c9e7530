import type { Edid, EdidDifference, EdidField } from '@shared/edid'
import { announcedBytes, BLOCK_BYTES, blocksOf, fromHex, isSoundBlock, spacedHex } from './bytes'

const bytesOf = (bytes: Uint8Array, { offset, length }: EdidField): Uint8Array =>
  bytes.subarray(offset, offset + length)

function differenceIn(
  field: EdidField,
  expected: Uint8Array,
  actual: Edid
): EdidDifference | undefined {
  const [want, got] = [bytesOf(expected, field), bytesOf(fromHex(actual.hex), field)]
  const twin = actual.fields.find(
    ({ offset, length }) => offset === field.offset && length === field.length
  )
  if (got.length < want.length || Buffer.compare(want, got) === 0) return undefined
  if (field.perUnit && twin?.label === field.label) return undefined
  const block = Math.floor(field.offset / BLOCK_BYTES)
  const inWords = twin && twin.value !== field.value
  return {
    field: block > 0 ? `Block ${block}: ${field.label}` : field.label,
    offset: field.offset,
    expected: inWords ? field.value : spacedHex(want),
    actual: inWords
      ? `${twin.label === field.label ? '' : `${twin.label}: `}${twin.value}`
      : spacedHex(got)
  }
}

/** Blocks that are missing, and checksums that are wrong where the datasheet's is right. */
function blockDifferences(expected: Uint8Array, actual: Uint8Array): EdidDifference[] {
  const got = blocksOf(actual)
  return blocksOf(expected).flatMap((block, index) => {
    const other = got[index] ?? new Uint8Array()
    const offset = index * BLOCK_BYTES
    if (other.length < block.length)
      return [
        {
          field: `Block ${index}`,
          offset,
          expected: `${block.length} bytes`,
          actual: `${other.length} bytes`
        }
      ]
    if (isSoundBlock(other) || !isSoundBlock(block)) return []
    return [
      {
        field: `Block ${index}: Checksum`,
        offset: offset + BLOCK_BYTES - 1,
        expected: 'right',
        actual: 'wrong'
      }
    ]
  })
}

/**
 * Every field of the datasheet's EDID that a panel's differs in. The date, serial numbers and
 * whatever follows the announced blocks are left out, and a checksum need only be right.
 */
export function compareEdids(expected: Edid, actual: Edid): EdidDifference[] {
  const all = fromHex(expected.hex)
  const bytes = all.subarray(0, announcedBytes(all))
  const fields = expected.fields.filter(({ offset }) => offset < bytes.length)
  return [
    ...fields.flatMap((field) => differenceIn(field, bytes, actual) ?? []),
    ...blockDifferences(bytes, fromHex(actual.hex))
  ]
}
