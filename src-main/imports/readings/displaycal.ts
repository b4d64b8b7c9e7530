import { z } from 'zod'
import { InputError } from '@shared/errors'
import { CENTER } from '@shared/spec/positions'
import { fromXyz } from '../../analysis/color'
import { describePoint } from '../../checks/light'
import { parseJson } from '../../support/json'
import type { Job } from './job'
import { BRIGHTEST_CD_M2, isVisible } from './light-cells'
import type { LightRow } from './light-row'
import { gridLayoutOf, hasLayout, patternOfDrives, pointIn } from './places'

// DisplayCAL's uniformity report is a web page whose last script assigns `rows`, `cols` and
// `results`: for each cell, row by row, the XYZ of white and of greys in even steps below it.

const DATA = /\brows\s*=\s*(\d{1,2})\s*,\s*cols\s*=\s*(\d{1,2})\s*,\s*results\s*=\s*\{/
const cellsSchema = z.record(
  z.string(),
  z
    .array(z.object({ XYZ: z.tuple([z.number(), z.number(), z.number()]) }))
    .min(1)
    .max(64)
)

export const isUniformityReport = (text: string): boolean => /^\W*</.test(text) && DATA.test(text)

/** The value is Python's notation for plain data. It is turned into JSON and parsed, never run. */
function cellsIn(text: string) {
  const end = text.search(/]\s*,?\s*}\s*(,\s*[a-z]\w*\s*=|;|<\/script)/)
  const json = `{${text.slice(0, end + 1)}}`
    .replace(/u?'([^']*)'/g, '"$1"')
    .replace(/([{,]\s*)(\w+)\s*:/g, '$1"$2":')
    .replace(/\b(None|nan)\b/g, 'null')
    .replaceAll('(', '[')
    .replaceAll(')', ']')
  return cellsSchema.safeParse(parseJson(json)).data
}

export function readUniformityReport(text: string, { name, spec, ledger }: Job): LightRow[] {
  const found = DATA.exec(text)
  const [rows, columns] = [Number(found?.[1]), Number(found?.[2])]
  const cells = found ? cellsIn(text.slice(found.index + found[0].length)) : undefined
  const patches = Array.from({ length: rows * columns }, (_, index) => cells?.[index] ?? [])
  if (patches.some((own) => own.length === 0) || Object.keys(cells ?? {}).length !== patches.length)
    throw new InputError(
      `${name} does not hold plain readings for each of its ${rows * columns} cells. Save the report again from DisplayCAL.`
    )
  ledger.columns = [
    { column: 'results', heading: 'XYZ', meaning: 'luminance and colour', unit: 'cd/m²' }
  ]
  ledger.leaveOut('the rest of the page', 'it holds no readings; its scripts were not run')
  const layout = gridLayoutOf(spec, columns, rows)
  const shape = `${name} is a grid of ${columns} columns by ${rows} rows`
  if (!layout || !hasLayout(spec, layout))
    ledger.notes.add(
      `${shape}, which the spec of ${spec.model} does not have. Its cells serve only the limits that are measured at their places.`
    )
  ledger.notes.add(`${shape}. Each cell was taken to be read at its middle, white first.`)
  return patches.flatMap((own, index) => {
    const middle = {
      x: ((index % columns) + 0.5) / columns,
      y: (Math.floor(index / columns) + 0.5) / rows
    }
    const label = `${index + 1}`
    const position = layout
      ? pointIn({ layout, point: label }, spec, {})
      : { ...CENTER, ...middle, label }
    return own.map(({ XYZ }, step) => {
      const source = `${name}, cell ${label}, patch ${step + 1}`
      const [luminanceCdM2, color] = [XYZ[1], fromXyz(XYZ)]
      if (!(luminanceCdM2 > 0 && luminanceCdM2 <= BRIGHTEST_CD_M2 && isVisible(color)))
        throw new InputError(`${source}: no panel gives this light. Measure it again.`)
      // It shows the bytes 255, 192, 128 and 64.
      const drive = Math.min(255, 256 * (1 - step / own.length)) / 255
      const pattern = patternOfDrives(spec, [drive, drive, drive]) ?? 'white'
      return {
        pattern,
        position,
        place: describePoint(position),
        light: { luminanceCdM2, ...color },
        source
      }
    })
  })
}
