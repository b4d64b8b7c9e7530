import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import iconv from 'iconv-lite'
import type { FilePayload } from '@shared/api/file-payload'
import { InputError } from '@shared/errors'
import { fileError, refuseOversize } from '../support/files'
import { bytesOf } from '../support/payload'
import { detectEncoding } from '../support/text'

/** A user's file, which may be far too large to hold. Each call of `chunks` starts again. */
export interface Source {
  name: string
  size: number
  chunks(): AsyncIterable<Buffer>
}

const CHUNK_BYTES = 65_536
const SAMPLE_LINES = 1000
const SAMPLE_BYTES = 500_000
const LONGEST_LINE = 5_000_000

export async function fileSource(path: string): Promise<Source> {
  const { size } = await stat(path).catch((error: unknown) => {
    throw fileError('read', path, error)
  })
  async function* chunks() {
    try {
      yield* createReadStream(path, { highWaterMark: CHUNK_BYTES })
    } catch (error) {
      throw fileError('read', path, error)
    }
  }
  return { name: basename(path), size, chunks }
}

export function bytesSource(name: string, bytes: Buffer): Source {
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      yield bytes.subarray(start, start + CHUNK_BYTES)
      // Lets the screens be served while a large upload is read.
      await nextTurn()
    }
  }
  return { name, size: bytes.length, chunks }
}

export const payloadSource = (file: FilePayload): Source => bytesSource(file.name, bytesOf(file))

/** The first bytes, or all of a small file. */
export async function headOf(source: Source, least = CHUNK_BYTES): Promise<Buffer> {
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of source.chunks()) {
    chunks.push(chunk)
    if ((length += chunk.length) >= least) break
  }
  return Buffer.concat(chunks)
}

export async function readWhole(source: Source, limitMb: number): Promise<Buffer> {
  refuseOversize(source.name, source.size, limitMb)
  return headOf(source, Infinity)
}

/** A text's lines in batches, whatever its encoding and line ends. */
export async function* linesOf(source: Source): AsyncGenerator<string[]> {
  const head = await headOf(source)
  // Cut at a line end, since half a character would not pass as UTF-8.
  const whole = head.length < source.size ? head.lastIndexOf(10) + 2 : head.length
  const decoder = iconv.getDecoder(detectEncoding(head.subarray(0, whole > 1 ? whole : undefined)))
  let rest = ''
  for await (const chunk of source.chunks()) {
    const text = rest + decoder.write(chunk)
    // A last CR may be half of a CR LF.
    const end = text.endsWith('\r') ? text.length - 1 : text.length
    const lines = text.slice(0, end).split(text.includes('\r') ? /\r\r?\n|\r|\n/ : '\n')
    rest = (lines.pop() ?? '') + text.slice(end)
    if (rest.length > LONGEST_LINE || text.includes('\0\0'))
      throw new InputError(`${source.name} is not a text file. Export it as CSV, and try again.`)
    yield lines
  }
  if (rest !== '') yield [rest.replace('\r', '')]
}

/** Enough of a text's first lines to tell what it is. */
export async function firstLines(source: Source): Promise<string[]> {
  const lines: string[] = []
  let length = 0
  for await (const batch of linesOf(source)) {
    lines.push(...batch.slice(0, SAMPLE_LINES - lines.length))
    length += CHUNK_BYTES
    if (lines.length >= SAMPLE_LINES || length > SAMPLE_BYTES) break
  }
  return lines
}
