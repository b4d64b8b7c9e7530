import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { expect } from 'vitest'
import { cli } from './cli'
import { pdfPages } from './records'
import { tempDir } from './temp'

export const FORMATS = ['pdf', 'html', 'xlsx', 'csv', 'json']

/** The file that a command writes from a data folder. */
export async function reportBytes({ dataDir }, format, command = ['report', 'latest']) {
  const path = join(tempDir(), `report.${format}`)
  const { code, stderr } = await cli(...command, '-o', path, '--data', dataDir)
  expect([code, stderr]).toEqual([0, ''])
  return readFileSync(path)
}

/** All the text of a report, read back by another program than the one that wrote it. */
export async function reportText(store, format, command) {
  const bytes = await reportBytes(store, format, command)
  if (format === 'pdf') return pdfPages(bytes).join().replace(/\s+/g, ' ')
  return format === 'xlsx'
    ? Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join()
    : bytes.toString()
}
