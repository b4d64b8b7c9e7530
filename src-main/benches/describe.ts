import type { BenchSetup, InstrumentRole } from '@shared/benches/schema'
import type { Instrument } from '@shared/runs/run'
import type { Device } from '../devices/device'

const list = (parts: (string | false | undefined)[], separator = ', '): string =>
  parts.filter(Boolean).join(separator)

const percent = (value: number | undefined) => value !== undefined && `±${value} %`

function meterAccuracy({ meter }: BenchSetup): string {
  if (!meter) return ''
  const figures = (band: { accuracyPercent?: number; accuracyXy?: number }) =>
    list([
      percent(band.accuracyPercent),
      band.accuracyXy !== undefined && `x, y ±${band.accuracyXy}`
    ]) || 'unknown'
  const details = [
    ...(meter.lowLight ?? []).map((band) => `under ${band.belowCdM2} cd/m²: ${figures(band)}`),
    meter.repeatabilityPercent !== undefined && `repeats to ±${meter.repeatabilityPercent} %`,
    meter.floorCdM2 !== undefined && `floor ${meter.floorCdM2} cd/m²`,
    meter.correction && 'four-colour correction applied'
  ]
  const words = list([figures(meter), ...details], '; ')
  return words === 'unknown' ? '' : words
}

const ACCURACY: Record<InstrumentRole, (setup: BenchSetup) => string> = {
  meter: meterAccuracy,
  scope: ({ scope }) => list([percent(scope?.accuracyPercent)]),
  supply: ({ supply }) =>
    list(
      [
        percent(supply?.accuracyPercent),
        Boolean(supply?.accuracyMa) && `±${supply?.accuracyMa} mA`
      ],
      ' and '
    )
}

/** What a run records of an instrument: who it says it is, and what the bench states about it. */
export const describeInstrument = (
  role: InstrumentRole,
  setup: BenchSetup,
  { identity }: Device
): Instrument => ({
  role,
  ...identity,
  calibratedOn: setup[role]?.calibratedOn,
  calibrationDue: setup[role]?.calibrationDue,
  accuracy: ACCURACY[role](setup) || undefined
})
