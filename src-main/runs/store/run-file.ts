import { gunzipSync, gzipSync } from 'node:zlib'
import { z } from 'zod'
import { InputError } from '@shared/errors'
import { recordSchema } from '@shared/records/record'
import type { RunRecord } from '@shared/records/record'
import { sizeOfJson } from '../../support/json'
import { fingerprint } from './packing'

export const RUN_FILE_ENDING = '.pbrun'
export const RUN_FILE_LIMIT_MB = 100
const UNPACKED_RUN_LIMIT_MB = 150
/** Far above a run of the full plan, with all its traces. */
const MOST = { values: 6e6, lists: 1e6, depth: 200 }
const FORMAT = 'panelbench-run'
/** Format 2 may hold specs of format 2. A file of format 1 reads as it is. */
const FORMAT_VERSION = 2

/** A list of every fault could take more memory than the file. */
const FIRST_FAULT: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true }

const envelopeSchema = z.looseObject({ format: z.literal(FORMAT), formatVersion: z.number() })

const endedSchema = recordSchema.refine(
  ({ run }) => run.state !== 'open' && run.score !== undefined && run.id !== '',
  'a run in it has not ended'
)

/** Gzipped JSON. The SHA-256 shows damage and careless edits; it is no signature. */
export function encodeRunFile(records: RunRecord[]): Buffer {
  const open = records.find(({ run }) => run.state === 'open')
  if (open) throw new InputError(`Run ${open.run.id} is still open. Resume or abandon it first.`)
  const sha256 = fingerprint(records)
  return gzipSync(
    JSON.stringify({ format: FORMAT, formatVersion: FORMAT_VERSION, sha256, records })
  )
}

export function decodeRunFile(bytes: Uint8Array, name: string): RunRecord[] {
  const refusal = (why: string) => new InputError(`${name} ${why} Nothing was imported.`)
  const damaged = (how: string) => refusal(`is damaged: ${how}. Copy or export it again.`)
  const foreign = () =>
    refusal(
      `is not a Panelbench run file. Choose a ${RUN_FILE_ENDING} file, as "Export run" writes.`
    )
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) throw foreign()

  let content: unknown
  try {
    const text = gunzipSync(bytes, { maxOutputLength: UNPACKED_RUN_LIMIT_MB * 1e6 })
    const { values, lists, depth } = sizeOfJson(text)
    if (values > MOST.values || lists > MOST.lists || depth > MOST.depth)
      throw refusal('holds far more values than a run does. Check that it is the right file.')
    content = JSON.parse(text.toString())
  } catch (error) {
    if (error instanceof InputError) throw error
    if (error instanceof SyntaxError) throw foreign()
    if (error instanceof RangeError) throw refusal(`unpacks to over ${UNPACKED_RUN_LIMIT_MB} MB.`)
    throw damaged('it is cut short, or its bytes have changed')
  }
  const envelope = envelopeSchema.safeParse(content).data
  if (!envelope) throw foreign()
  if (envelope.formatVersion > FORMAT_VERSION)
    throw refusal(`is from a newer Panelbench (format ${envelope.formatVersion}). Update this one.`)
  if (envelope.sha256 !== fingerprint(envelope.records ?? null))
    throw damaged('its content does not match its checksum')
  const records = z.array(endedSchema).min(1).safeParse(envelope.records, FIRST_FAULT)
  if (records.success) return records.data
  const [issue] = records.error.issues
  throw damaged(`${issue?.message} (at ${issue?.path.join('.')})`)
}
