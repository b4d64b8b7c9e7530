import { statSync } from 'node:fs'
import { extname, join, resolve, sep } from 'node:path'
import { reportFormatSchema } from '@shared/api/records'
import type { ReportFormat } from '@shared/api/records'
import { InputError } from '@shared/errors'
import { writeFileAtomic } from '../../../support/files'
import type { NamedBytes } from '../../../workbench/records/jobs'
import type { Session } from '../../session'

export const REPORT_FILE = 'a .pdf, .html, .xlsx, .csv or .json file'

/** One that exists, or one still to be made whose name ends in a slash. */
export const isFolder = (path: string): boolean => {
  if (path.endsWith('/') || path.endsWith(sep)) return true
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

export function formatOf(path: string): ReportFormat {
  const ending = extname(path).slice(1).toLowerCase()
  const format = reportFormatSchema.safeParse(ending === 'htm' ? 'html' : ending).data
  if (format) return format
  if (isFolder(path)) return 'pdf'
  throw new InputError(`Cannot tell the format from the name ${path}. Name ${REPORT_FILE}.`)
}

/** Into a folder, a file goes under its own name. */
export async function save(
  session: Session,
  output: string,
  { name, bytes }: NamedBytes
): Promise<void> {
  const path = resolve(isFolder(output) ? join(output, name) : output)
  await writeFileAtomic(path, bytes)
  session.print({ path, bytes: bytes.length }, `Wrote ${path}`)
}
