import type { Light } from '@shared/runs/reading'
import type { Position } from '@shared/spec/positions'

/** One reading of light from a file. */
export interface LightRow {
  pattern: string
  position: Position
  /** The position in words. */
  place: string
  mode?: string
  light: Light
  /** The file and row. */
  source: string
}

export interface LightFile {
  rows: LightRow[]
  serial?: string
}

/** A fault in one cell. The table's reader adds the file and the row. */
export class CellError extends Error {
  constructor(
    readonly column: number | undefined,
    message: string
  ) {
    super(message)
  }
}
