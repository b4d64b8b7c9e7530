import type { Finding } from './finding'
import type { Timing } from './timing/timing'

export const EDID_COLORS = ['red', 'green', 'blue', 'white'] as const
export type EdidColors = Record<(typeof EDID_COLORS)[number], { x: number; y: number }>

/** A detailed timing as the EDID states it. In a damaged one, a back porch can be negative. */
export interface EdidTiming extends Timing {
  /** The height is then the frame's, and the vertical porches are one field's. */
  interlaced: boolean
  /** False where the numbers cannot be a video mode. */
  usable: boolean
  /** Where it stands, as in "Block 1 (CTA-861)". */
  source: string
  widthMm?: number
  heightMm?: number
}

/** A run of bytes with its meaning. Together the fields cover every byte once. */
export interface EdidField {
  offset: number
  length: number
  label: string
  value: string
  /** It differs from one panel to the next, as a date, a serial number or a checksum does. */
  perUnit?: boolean
  /** A checksum that does not fit its bytes. */
  wrong?: boolean
}

export interface Edid {
  /** Every byte that was read, repeats included. */
  hex: string
  version: string
  manufacturer: string
  productCode: number
  serialNumber: number
  /** Absent where the EDID gives none, or gives a model year. */
  week?: number
  year: number
  name?: string
  /** The free-text descriptors, where panels usually name their maker and model. */
  texts: string[]
  depthBits?: number
  interface?: string
  widthMm?: number
  heightMm?: number
  gamma?: number
  colors: EdidColors
  /** The preferred one first. */
  timings: EdidTiming[]
  /** The type of each block that was decoded. */
  blocks: string[]
  fields: EdidField[]
  findings: Finding[]
}

export interface EdidDifference {
  field: string
  offset: number
  expected: string
  actual: string
}
