import type { Edid } from '@shared/edid'
import { messageOf } from '@shared/errors'
import { linkOf } from '@shared/link/links'
import type { Spec } from '@shared/spec/schema'
import {
  announcedBytes,
  BLOCK_BYTES,
  blocksOf,
  fromHex,
  isSoundBlock,
  toHex
} from '../../edid/bytes'
import { compareEdids } from '../../edid/compare'
import { decodeEdid } from '../../edid/decode'
import type { Check, Step } from '../check'
import { unusable } from '../outcome'
import type { Measured, Outcome, Unmeasured } from '../outcome'

const STEP_ID = 'edid'
const READ_DEADLINE_MS = 15_000
const LISTED_DIFFERENCES = 4

const readStep: Step = {
  id: STEP_ID,
  title: 'Read the EDID',
  phase: 'identify',
  estimateMs: 1000,
  async take(context) {
    const { bench } = context
    const bytes = await context.during('the EDID', READ_DEADLINE_MS, () => bench.output.readEdid())
    if (bytes?.length) return { kind: 'text', text: toHex(bytes) }
    return {
      kind: 'skipped',
      reason: `${bench.output.identity.model} gave no EDID. Check the EDID supply and the lines that carry it, or use an output that can read them.`
    }
  }
}

function differences(specHex: string, edid: Edid): Measured | Unmeasured {
  const expected = decode(specHex)
  if ('verdict' in expected)
    return {
      verdict: 'not-measured',
      reason: "The spec's own EDID cannot be decoded. Correct the spec."
    }
  const found = compareEdids(expected, edid)
  const readBytes = edid.hex.length / 2
  // Blocks that the output did not fetch say nothing about the panel.
  const inPanel = found.filter(({ offset }) => offset < readBytes - (readBytes % BLOCK_BYTES))
  if (inPanel.length === 0 && found.length > 0)
    return {
      verdict: 'not-measured',
      reason: `The output read only ${readBytes} of the EDID's ${specHex.length / 2} bytes.`
    }
  const listed = inPanel
    .slice(0, LISTED_DIFFERENCES)
    .map(({ field, expected, actual }) => `${field}: ${actual}, where the spec has ${expected}.`)
  return { value: inPanel.length, uncertainty: 0, reason: listed.join(' ') || undefined }
}

function badChecksums(edid: Edid): Measured | Unmeasured {
  const bytes = fromHex(edid.hex)
  const whole = blocksOf(bytes.subarray(0, announcedBytes(bytes))).filter(
    ({ length }) => length === BLOCK_BYTES
  )
  const value = whole.filter((block) => !isSoundBlock(block)).length
  if (value === 0 && bytes.length < announcedBytes(bytes))
    return { verdict: 'not-measured', reason: 'The output did not read every block of the EDID.' }
  return {
    value,
    uncertainty: 0,
    reason: [
      edid.manufacturer,
      edid.productCode.toString(16).toUpperCase().padStart(4, '0'),
      edid.name,
      ...edid.texts
    ]
      .filter(Boolean)
      .join(' ')
  }
}

function decode(hex: string): Edid | Unmeasured {
  try {
    return decodeEdid(fromHex(hex))
  } catch (error) {
    return unusable(messageOf(error))
  }
}

const mayHaveEdid = (spec: Spec): boolean => Boolean(spec.edid ?? linkOf(spec).hasEdid)

export const edidCheck: Check = {
  id: 'edid',
  title: 'EDID',
  methods: [],
  steps: (spec) => (mayHaveEdid(spec) ? [readStep] : []),
  results({ spec, readings }) {
    if (!mayHaveEdid(spec)) return []
    const hex = readings.value(STEP_ID, 'text')?.text
    const edid = hex === undefined ? readings.whyMissing([STEP_ID], 'the EDID') : decode(hex)
    // A datasheet that has no EDID, or prints a wrong checksum, sets no limit on checksums.
    const sound = spec.edid !== undefined && blocksOf(fromHex(spec.edid)).every(isSoundBlock)
    const checksums: Outcome = {
      id: 'edid.checksum',
      own: {
        title: 'EDID blocks with a wrong checksum',
        unit: '',
        max: sound ? 0 : undefined,
        method: 'The 128 bytes of each block sum to zero'
      },
      ...('verdict' in edid ? edid : badChecksums(edid))
    }
    if (!spec.edid) return [checksums]
    const compared: Outcome = {
      id: 'edid.differences',
      own: {
        title: 'EDID fields unlike the datasheet',
        unit: '',
        max: 0,
        method: "Byte for byte against the datasheet's EDID, without date and serial number"
      },
      ...('verdict' in edid ? edid : differences(spec.edid, edid))
    }
    return [compared, checksums]
  }
}
