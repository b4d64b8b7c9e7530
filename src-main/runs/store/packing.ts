import { createHash } from 'node:crypto'
import { gunzipSync, gzipSync } from 'node:zlib'

/** A value as gzipped JSON. The checksum in it makes a damaged row an error, never a wrong reading. */
export const pack = (value: unknown): Buffer => gzipSync(JSON.stringify(value), { level: 3 })

export const unpack = <Value>(body: ArrayBuffer | Uint8Array): Value =>
  JSON.parse(gunzipSync(body).toString()) as Value

/** Throws if the checksum is wrong. Several times quicker than unpacking. */
export const verify = (body: ArrayBuffer): void => void gunzipSync(body)

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(withSortedKeys)
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(entries.map(([key, inner]) => [key, withSortedKeys(inner)]))
}

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex')

/** Equal for equal content, in whatever order the keys stand. */
export const fingerprint = (value: unknown): string => sha256(JSON.stringify(withSortedKeys(value)))
