import { importDatasheet } from '@main/datasheets/import-datasheet'
import { SAMPLE_SHEET, asTabs } from '../../support/datasheets'

/** Imports the sample with one row, named by its first cell, replaced by others. */
export async function withRows(name, rows, ...more) {
  const sheet = SAMPLE_SHEET.map((part) =>
    Array.isArray(part) ? part.flatMap((row) => (row[0] === name ? rows : [row])) : part
  )
  const { spec } = await importDatasheet(Buffer.from(asTabs([...sheet, ...more])), 'sheet')
  return { spec, reviewOf: (id) => spec.imported.review.find((item) => item.id === id)?.message }
}
