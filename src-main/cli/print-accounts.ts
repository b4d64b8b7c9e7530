import { compact } from 'es-toolkit'
import type { FileAccount } from '@shared/imports/account'
import { formatTable, paragraphs } from './table'

function accountText({ name, takenFor, summary, columns, leftOut }: FileAccount): string {
  const used = columns.filter(({ role }) => role !== 'ignore')
  const inParts = used.some(({ part }) => part)
  const table = formatTable([
    [...(inParts ? ['Part'] : []), 'Column', 'Heading', 'Taken for', 'Unit'],
    ...used.map(({ part, column, heading, meaning, unit }) => [
      ...(inParts ? [part] : []),
      ...[column, heading, meaning, unit]
    ])
  ])
  const details = [
    ...(used.length > 0 ? table.split('\n') : []),
    ...leftOut.map(({ what, why }) => `Left out: ${what}: ${why}`)
  ]
  const heading = `${name}: ${compact([takenFor || 'Not read', summary]).join('; ')}`
  return [heading, ...details.map((line) => `  ${line}`)].join('\n')
}

/** What each file was taken for, what its columns mean, and what was left out of it. */
export const accountsText = (files: FileAccount[]): string => paragraphs(...files.map(accountText))
