import type { Figure } from '../charts/figure'
import type { Edid, EdidDifference } from '../edid'
import type { Timing } from '../timing/timing'
import type { Proof } from './proof'

export { EXPORT_FORMATS } from '../timing/exports/formats'
export type { ExportFormat } from '../timing/exports/formats'

export interface RailFacts {
  id: string
  title: string
  /** Each as in "Signal pins 2, 3". */
  pins: string[]
  operating: string
  rating: string
  draw: string
  /** What a programmable supply is set to, or why it is not. */
  setting: string
}

export interface Wiring {
  rails: RailFacts[]
  checklist: { id: string; text: string }[]
}

/** The bench while bring-up holds it. */
export interface BringupState {
  output: string
  /** False where a person sets the pattern. */
  anyPicture: boolean
  customTiming: boolean
  maxClockKHz?: number
  hasScope: boolean
  /** The rails that the bench's supply feeds, as measured at the last power-up. */
  supplied: { id: string; channel: number; volts: number; amps: number }[]
  timing?: Timing
  /** The pattern or probe on the panel. */
  picture?: string
  /** On the virtual bench, the faults that a measurement would find. */
  virtualFaults?: string[]
  proof: Proof
}

export interface FlickerView {
  contrastPercent: number
  jeitaDb: number
  figure: Figure
}

export interface SideBySideRow {
  quantity: string
  datasheet: string
  edid: string
  measured: string
  /** The EDID's value is outside what the datasheet allows. */
  disagrees: boolean
}

export interface EdidReport {
  /** An adapter may invent an EDID, so it matters where one came from. */
  origin: string
  edid: Edid
  /** Against the panel's spec; absent if there is no spec, or it has no EDID. */
  differences?: EdidDifference[]
  /** The specs in the library that this EDID could be, likeliest first. */
  suggestions: { model: string; reason: string }[]
  sideBySide?: { rows: SideBySideRow[]; run?: { id: string; serial: string; simulated: boolean } }
}
