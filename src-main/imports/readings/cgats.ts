import { InputError } from '@shared/errors'

// CGATS text, as ArgyllCMS writes it: one or more tables, each with its keywords, its fields and its rows.

export interface Table {
  keywords: Map<string, string>
  fields: string[]
  rows: { line: number; cells: string[] }[]
  /** It ends with END_DATA. */
  closed: boolean
}

export const isCgats = (lines: string[]): boolean =>
  lines.some((line) => /^\s*(CTI3|BEGIN_DATA_FORMAT)\b/i.test(line))

export function tablesOf(text: string): Table[] {
  const open = (): Table => ({ keywords: new Map(), fields: [], rows: [], closed: false })
  const tables: Table[] = []
  let [table, part] = [open(), '']
  text.split('\n').forEach((line, index) => {
    const cells = (line.match(/"[^"]*"|#.*|\S+/g) ?? []).filter((cell) => !cell.startsWith('#'))
    const [first = '', ...rest] = cells.map((cell) => cell.replaceAll('"', ''))
    const word = first.toUpperCase()
    if (word.startsWith('BEGIN_')) part = word
    else if (word.startsWith('END_')) part = ''
    else if (part === 'BEGIN_DATA_FORMAT')
      table.fields.push(...cells.map((cell) => cell.toUpperCase()))
    else if (part === 'BEGIN_DATA' && word) table.rows.push({ line: index + 1, cells })
    else if (part === '') table.keywords.set(word, rest.join(' '))
    if (word !== 'END_DATA') return
    tables.push({ ...table, closed: true })
    table = open()
  })
  return [...tables, table]
}

export const toNumber = (text = ''): number =>
  text === '' ? Number.NaN : Number(text.replace(',', '.'))

export function numbersOf(name: string, { fields, rows }: Table, wanted: string[]) {
  const lacking = wanted.filter((field) => !fields.includes(field))
  if (lacking.length > 0)
    throw new InputError(
      `${name} has no ${lacking.join(', ')}. Give a .ti3 of a display, measured as RGB and XYZ.`
    )
  return rows.map(({ line, cells }) => {
    if (cells.length !== fields.length)
      throw new InputError(
        `${name}, row ${line}: it has ${cells.length} values for ${fields.length} fields. Export the file again.`
      )
    const values = wanted.map((field) => {
      const cell = cells[fields.indexOf(field)]
      if (Number.isFinite(toNumber(cell))) return toNumber(cell)
      throw new InputError(
        `${name}, row ${line}, column ${field}: "${cell?.slice(0, 40)}" is not a number. Correct it.`
      )
    })
    return { line, values }
  })
}
