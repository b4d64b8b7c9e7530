import { importDatasheet } from '@main/datasheets/import-datasheet'
import { SAMPLE_SHEET, asTabs } from '../../support/datasheets'

/** Imports the sample with one row, named by its first cell, replaced by others. */
export async function withRows(name, rows, ...more) {
  const sheet = SAMPLE_SHEET.map((part) =>
    Array.isArray(part) ? part.flatMap((row) => (row[0] === name ? rows : [row])) : part
  )
  const { spec } = await importDatasheet(Buffer.from(asTabs([...sheet, ...more])), 'sheet')
  const { review } = spec.imported
  const itemOf = (id) => review.find((item) => item.id === id)
  const methods = review.filter(({ id }) => id.startsWith('methods')).map(({ message }) => message)
  return { spec, itemOf, reviewOf: (id) => itemOf(id)?.message, methods: methods.join(' ') }
}
