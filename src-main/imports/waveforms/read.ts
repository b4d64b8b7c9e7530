import { maxBy } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { refuseOversize } from '../../support/files'
import { refuseForeign } from '../formats'
import { bytesSource, firstLines, headOf, linesOf } from '../source'
import type { Source } from '../source'
import { isWorkbook, readWorkbook } from '../table/grid'
import type { Capture, CaptureOptions } from './capture'
import { readColumns } from './columns'
import { findLayout } from './layout'
import { CAPTURE_LIMIT_MB } from './limits'
import { RECORDS_LIMIT_MB, readRecords, recordSeparatorOf } from './records'
import { isSigrokCsv, readSigrokCsv } from './sigrok/csv'
import { readSession } from './sigrok/session'
import { findTimeBase } from './time-base'
import { isVcd, readVcd } from './vcd'

/** A fault in a file whose format is beyond doubt, so that it cannot be a table gone wrong. */
export class KnownFormatError extends InputError {}

function asKnown(error: unknown): never {
  throw error instanceof InputError ? new KnownFormatError(error.message) : error
}

async function readText(source: Source, options: CaptureOptions): Promise<Capture> {
  const { name, size } = source
  const lines = await firstLines(source)
  if (isVcd(name, lines)) return readVcd(source).catch(asKnown)
  if (isSigrokCsv(lines)) return readSigrokCsv(source, options).catch(asKnown)
  const separator = recordSeparatorOf(lines)
  if (separator) {
    refuseOversize(name, size, RECORDS_LIMIT_MB)
    return readRecords(name, linesOf(source), separator).catch(asKnown)
  }
  const layout = findLayout(name, lines)
  const body = lines.slice(layout.firstLine)
  const expectedRows = Math.ceil((size * body.length) / (body.join('\n').length + 1))
  return readColumns(source, layout, expectedRows, () => findTimeBase(name, layout, options))
}

async function readLongestSheet(source: Source, options: CaptureOptions): Promise<Capture> {
  const grids = await readWorkbook(source)
  const longest = maxBy(grids, ({ rows }) => rows.length)
  const text = longest?.rows.map((row) => row.join('\t')).join('\n') ?? ''
  const capture = await readText(bytesSource(source.name, Buffer.from(text)), options)
  for (const { name, rows } of grids.filter((grid) => grid !== longest))
    if (rows.length > 0)
      capture.account?.leftOut.push({ what: name, why: 'Only the longest sheet is read' })
  return capture
}

/** Reads any export of a scope, a logic analyser or a response-time tool, without holding its text. */
export async function readCapture(source: Source, options: CaptureOptions = {}): Promise<Capture> {
  const { name } = source
  const head = await headOf(source)
  refuseForeign(name, head)
  refuseOversize(name, source.size, CAPTURE_LIMIT_MB)
  if (isWorkbook(name, head)) return readLongestSheet(source, options)
  const isZip = head.toString('latin1', 0, 4) === 'PK\x03\x04'
  return isZip ? readSession(source, options).catch(asKnown) : readText(source, options)
}
