import type { Finding } from '@shared/finding'
import { TIMING_FIELDS, TIMING_LABELS } from '@shared/timing/found'
import type { FoundTiming, Level, StatedLink, TimingField } from '@shared/timing/found'
import { timingSchema } from '@shared/timing/timing'

/** A text in place of a number says why there is none, as in "hactive is missing". */
export type Values = Record<TimingField, number | string>

export interface Draft extends Partial<
  Pick<FoundTiming, 'native' | 'interlaced' | 'doubleScan' | 'spans'>
> {
  form: string
  source: string
  values: Values
  stated?: StatedLink
  /** What the sync polarities are taken for, where the form does not really state them. */
  assumed?: Partial<Pick<FoundTiming, 'hSyncPositive' | 'vSyncPositive'>>
}

/** Under this a clock is in the wrong unit, or a place holder. */
const LEAST_CLOCK_KHZ = 100

export const levelOf = (isHigh?: boolean | number): Level | undefined =>
  isHigh === undefined ? undefined : isHigh ? 'high' : 'low'

/** The level that one of a pair of flags states. */
export const levelBy = (high: unknown, low: unknown): Level | undefined =>
  high ? 'high' : low ? 'low' : undefined

/** In the order of Linux's enum mipi_dsi_pixel_format. */
export const DSI_FORMATS = ['rgb888', 'rgb666', 'rgb666-packed', 'rgb565'] as const

/** From the enum's name, whose header is seldom at hand. */
export const dsiFormatNamed = (name: string): StatedLink['pixelFormat'] =>
  DSI_FORMATS.find((format) => name === `MIPI_DSI_FMT_${format.toUpperCase().replace('-', '_')}`)

/** A value with its unit changed, or still the reason why there is none. */
export const scaled = (value: number | string, factor: number): number | string =>
  typeof value === 'string' ? value : Math.round(value * factor * 1000) / 1000

/** From the active size, the sync's start and end and the total, for the line and then the frame. */
export function fromPositions(
  pixelClockKHz: number | string,
  positions: (number | string)[]
): Values {
  const length = (index: number): number | string => {
    const [end = NaN, start = NaN] = [positions[index], index % 4 ? positions[index - 1] : 0]
    if (typeof end === 'string') return end
    return typeof start === 'string' ? start : end - start
  }
  const lengths = TIMING_FIELDS.slice(1).map((field, index) => [field, length(index)])
  return { pixelClockKHz, ...Object.fromEntries(lengths) }
}

function faultOf(field: TimingField, value: number | string): string[] {
  if (typeof value === 'string') return [value]
  const isValid = timingSchema.shape[field].safeParse(value).success
  if (field === 'pixelClockKHz' && !isValid && value > 0)
    return [`the pixel clock is ${value / 1000} MHz, so check its unit`]
  return isValid ? [] : [`${TIMING_LABELS[field]} comes to ${value}, which no mode can have`]
}

/** Gathers the timings of one file, and says of each that cannot be used why not. */
export class Collector {
  readonly timings: FoundTiming[] = []
  readonly findings: Finding[] = []

  note(code: string, message: string): void {
    this.findings.push({ code, ids: [], message })
  }

  leaveOut(source: string, why: string): void {
    this.note('timing-left-out', `Left out ${source}: ${why}.`)
  }

  /** True if it was a whole and possible timing. */
  add({
    values,
    stated = {},
    assumed,
    interlaced = false,
    doubleScan = false,
    ...rest
  }: Draft): boolean {
    const faults = new Set(TIMING_FIELDS.flatMap((field) => faultOf(field, values[field])))
    if (faults.size > 0) {
      this.leaveOut(rest.source, [...faults].join('; '))
      return false
    }
    const timing = timingSchema.parse({
      ...values,
      hSyncPositive: stated.hSyncActive === 'high',
      vSyncPositive: stated.vSyncActive === 'high',
      ...assumed
    })
    this.timings.push({ ...timing, ...rest, interlaced, doubleScan, stated })
    if (timing.pixelClockKHz < LEAST_CLOCK_KHZ)
      this.note(
        'timing-clock',
        `${rest.source} has a pixel clock of ${Math.round(timing.pixelClockKHz * 1000)} Hz, so check its unit.`
      )
    if (interlaced || doubleScan)
      this.note(
        'timing-scan',
        `${rest.source} is ${interlaced ? 'interlaced' : 'double-scanned'}. Its vertical numbers are as the file gives them.`
      )
    return true
  }
}
