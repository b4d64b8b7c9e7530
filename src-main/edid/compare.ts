import type { Edid, EdidDifference, EdidField } from '@shared/edid'
import { announcedBytes, BLOCK_BYTES, blocksOf, fromHex, spacedHex } from './bytes'

const bytesAt = ({ hex }: Edid, { offset, length }: EdidField): Uint8Array =>
  fromHex(hex.slice(2 * offset, 2 * (offset + length)))

/** What stands in a field's place in each EDID, if they differ there. */
function valuesOf(field: EdidField, expected: Edid, actual: Edid): [string, string] | undefined {
  const [want, got] = [bytesAt(expected, field), bytesAt(actual, field)]
  // A block that is cut short counts once, and not for each of its fields.
  if (got.length < want.length) return undefined
  const twin = actual.fields.find(
    ({ offset, length }) => offset === field.offset && length === field.length
  )
  if (field.perUnit && twin?.label === field.label)
    return twin.wrong && !field.wrong ? ['right', 'wrong'] : undefined
  if (Buffer.compare(want, got) === 0) return undefined
  if (!twin || twin.value === field.value) return [spacedHex(want), spacedHex(got)]
  return [field.value, twin.label === field.label ? twin.value : `${twin.label}: ${twin.value}`]
}

function differenceIn(field: EdidField, expected: Edid, actual: Edid): EdidDifference[] {
  const values = valuesOf(field, expected, actual)
  if (!values) return []
  const { offset, label } = field
  const block = Math.floor(offset / BLOCK_BYTES)
  const title = block > 0 ? `Block ${block}: ${label}` : label
  return [{ field: title, offset, expected: values[0], actual: values[1] }]
}

function shortBlocks(expected: Uint8Array, actual: Uint8Array): EdidDifference[] {
  const got = blocksOf(actual)
  return blocksOf(expected).flatMap(({ length }, index) => {
    const gotLength = got[index]?.length ?? 0
    if (gotLength >= length) return []
    return {
      field: `Block ${index}`,
      offset: index * BLOCK_BYTES,
      expected: `${length} bytes`,
      actual: `${gotLength} bytes`
    }
  })
}

/**
 * Every field of the datasheet's EDID that a panel's differs in. The date, serial numbers and
 * whatever follows the announced blocks are left out, and a checksum need only be right.
 */
export function compareEdids(expected: Edid, actual: Edid): EdidDifference[] {
  const all = fromHex(expected.hex)
  const announced = all.subarray(0, announcedBytes(all))
  const fields = expected.fields.filter(({ offset }) => offset < announced.length)
  return [
    ...fields.flatMap((field) => differenceIn(field, expected, actual)),
    ...shortBlocks(announced, fromHex(actual.hex))
  ]
}
