import type { Finding } from '../finding'
import type { settings as dsiSettings } from '../link/dsi/settings'
import type { Stated } from '../link/settings'
import { hTotal, refreshHz, vTotal } from './timing'
import type { Timing } from './timing'

/** The numbers of a mode, by the names that the screens give them. */
export const TIMING_LABELS = {
  pixelClockKHz: 'Pixel clock',
  width: 'Width',
  hFront: 'H front porch',
  hSync: 'H sync',
  hBack: 'H back porch',
  height: 'Height',
  vFront: 'V front porch',
  vSync: 'V sync',
  vBack: 'V back porch'
}
export type TimingField = keyof typeof TIMING_LABELS
export const TIMING_FIELDS = Object.keys(TIMING_LABELS) as TimingField[]

export type Level = 'high' | 'low'

/** What a source says of its link, under the names of a spec's `link`. Absent is unstated. */
export interface StatedLink extends Pick<Stated<typeof dsiSettings>, 'pixelFormat' | 'mode'> {
  hSyncActive?: Level
  vSyncActive?: Level
  deActive?: Level
  /** The edge on which the panel is to sample, which is not the one that drives the data. */
  sampleEdge?: 'rising' | 'falling'
  /** A device tree's `data-mapping`. */
  mapping?: string
  lanes?: number
  /** The rate that the source sets on each DSI lane. */
  laneMbps?: number
  compressed?: boolean
}

/** A timing from another program's settings. A sync polarity that is unstated is false here. */
export interface FoundTiming extends Timing {
  /** The kind of settings, as in "modeline". */
  form: string
  /** Its name and its place in the file. */
  source: string
  /** The one that the file puts into use, among several. */
  native?: boolean
  interlaced: boolean
  doubleScan: boolean
  stated: StatedLink
  /** Where the source gives a minimum and a maximum too. The timing has the typical value. */
  spans?: Partial<Record<TimingField, { min: number; max: number }>>
}

export interface FoundTimings {
  timings: FoundTiming[]
  findings: Finding[]
}

export const megahertz = (kHz: number): string => `${Number((kHz / 1000).toFixed(6))} MHz`

/** As "480x272 at 60.27 Hz, 9.2 MHz, 530 x 288 in all". */
export const summaryOf = (timing: Timing, rateHz = refreshHz(timing)): string =>
  `${timing.width}x${timing.height} at ${rateHz.toFixed(2)} Hz, ${megahertz(timing.pixelClockKHz)}, ${hTotal(timing)} x ${vTotal(timing)} in all`

/** Just the mode, as a spec or a bench takes it. */
export function plainTiming(found: Timing): Timing {
  const { hSyncPositive, vSyncPositive } = found
  const numbers = Object.fromEntries(TIMING_FIELDS.map((field) => [field, found[field]]))
  return { ...(numbers as Record<TimingField, number>), hSyncPositive, vSyncPositive }
}
