import { compact } from 'es-toolkit'

/** Users' and devices' text must not be able to move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '?')

/** Rows as left-aligned columns. */
export function formatTable(rows: (string | number | undefined)[][]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '').replace(/\s+/g, ' ')))
  const widths: number[] = []
  for (const row of cells)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)))
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd()
    )
    .join('\n')
}

export const paragraphs = (...parts: (string | false | undefined)[]): string =>
  compact(parts).join('\n\n')
