const WIDEST_SPAN = 40

/** One line of the file, or of one table in it, with cells if it is a table's row. */
export interface SourceLine {
  number: number
  text: string
  cells?: string[]
  /** The columns that a cell from a row above reaches down into. */
  inherited?: Set<number>
}

function span(attributes: string, name: string): number {
  const count = Number(new RegExp(`${name}\\s*=\\s*["']?(\\d+)`, 'i').exec(attributes)?.[1] ?? 1)
  return Math.min(Math.max(count, 1), WIDEST_SPAN)
}

const newlinesIn = (text: string): number => text.split('\n').length - 1

/** Lays a table's cells on a grid, by their column and row spans. */
function tableLines(table: string, firstNumber: number): SourceLine[] {
  const [opening = '', ...rows] = table.split(/(?=<tr\b)/i)
  const reaching: { text: string; rowsLeft: number }[] = []
  let number = firstNumber + newlinesIn(opening)
  return rows.map((row) => {
    const cells: string[] = []
    const inherited = new Set<number>()
    const fillFromAbove = () => {
      for (let above = reaching[cells.length]; above?.rowsLeft; above = reaching[cells.length]) {
        above.rowsLeft--
        inherited.add(cells.push(above.text) - 1)
      }
    }
    for (const cell of row.split(/(?=<t[dh]\b)/i).slice(1)) {
      fillFromAbove()
      const attributes = cell.slice(0, cell.indexOf('>'))
      const text = cell.replace(/\s+/g, ' ').replace(/<\/p> ?<p\b[^>]*>/gi, '<br>')
      const columns = span(attributes, 'colspan')
      // A value across Min, Typ and Max is a typical one, so it goes in the middle.
      const home = columns === 3 && /^<[^>]*>[\s(]*\d/.test(text) ? 1 : 0
      for (let column = 0; column < columns; column++) {
        const own = column === home ? text : ''
        reaching[cells.push(own) - 1] = { text: own, rowsLeft: span(attributes, 'rowspan') - 1 }
      }
    }
    fillFromAbove()
    const line = { number, text: cells.join(' '), cells, inherited }
    number += newlinesIn(row)
    return line
  })
}

/** Splits text into lines, where each row of an HTML table is one line. */
export function linesWithHtmlTables(text: string): SourceLine[] {
  const visible = text.replace(/<(script|style)\b[^]*?(<\/\1>|$)|<!--[^]*?(-->|$)/gi, (hidden) =>
    '\n'.repeat(newlinesIn(hidden))
  )
  let number = 1
  return visible
    .split(/(<table(?:\s+[a-z-]+(?:=[^>]*)?)?\s*>[^]*?(?:<\/table>|$))/i)
    .flatMap((part, index) => {
      const first = number
      number += newlinesIn(part)
      if (index % 2 === 1) return [...tableLines(part, first), { number, text: '' }]
      return part
        .split('\n')
        .flatMap((line, offset) =>
          line
            .split(/(?<=<\/(?:p|h\d|li|div)>)(?=<)/i)
            .map((text) => ({ number: first + offset, text }))
        )
    })
}
