import { statSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { InvalidArgumentError } from 'commander'
import { reportFormatSchema } from '@shared/api/records'
import type { ReportFormat } from '@shared/api/records'
import { InputError } from '@shared/errors'
import { writeFileAtomic } from '../../../support/files'
import type { NamedBytes } from '../../../workbench/records/jobs'
import type { Session } from '../../session'

export const RUN = 'an id, the unique start of one, or "latest"'
export const REPORT_FILE = 'a .pdf, .html, .xlsx, .csv or .json file'

export const isFolder = (path: string): boolean => {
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

export function toCount(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.')
  return Number(text)
}

export const scopeOf = ({ shared }: { shared?: boolean }) => (shared ? 'shared' : 'station')

/** `--real` and `--simulated`; neither, or both, choose nothing. */
export const simulatedOf = ({ real, simulated }: { real?: boolean; simulated?: boolean }) =>
  real === simulated ? undefined : Boolean(simulated)

/** The library's name for a model that was typed without its version, if it has the model. */
export const modelOf = async (session: Session, panel: string | undefined) =>
  panel &&
  session.workbench.context.specs.find(panel).then(
    ({ model }) => model,
    () => panel
  )

export const paragraphs = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n')
