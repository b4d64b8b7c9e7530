import type { SideBySideRow } from '@shared/bringup/views'
import { EDID_COLORS } from '@shared/edid'
import type { Edid, EdidTiming } from '@shared/edid'
import { formatLimits, formatNumber, formatValue, NONE } from '@shared/format'
import type { Result } from '@shared/runs/result'
import type { Range } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { holdAgainst, nearestMode, titleWithShare } from '@shared/timing/ranges'
import { colorLimitOf, isColorOutside, isSizeOff } from './of-spec'

const rounded = (value: number | undefined): string => formatNumber(value ?? NaN, 5)

/** As in "65 to 80, typically 69.3". */
const rangeInWords = (limit: Range): string =>
  [formatLimits(limit), limit.typ === undefined ? '' : `typically ${limit.typ}`]
    .filter(Boolean)
    .join(', ') || NONE

function rasterRows(spec: Spec, edid: Edid, timing?: EdidTiming): SideBySideRow[] {
  const { width, height } = spec.activeAreaMm
  const { widthMm, heightMm, depthBits } = edid
  const sized = widthMm !== undefined && heightMm !== undefined
  return [
    {
      quantity: 'Pixels',
      datasheet: `${spec.width} × ${spec.height}`,
      edid: timing ? `${timing.width} × ${timing.height}` : NONE,
      disagrees:
        timing !== undefined && (timing.width !== spec.width || timing.height !== spec.height)
    },
    {
      quantity: 'Active area (mm)',
      datasheet: `${width} × ${height}`,
      edid: sized ? `${widthMm} × ${heightMm}` : NONE,
      disagrees: isSizeOff(edid, spec.activeAreaMm)
    },
    {
      quantity: 'Bits a colour',
      datasheet: `${spec.depthBits}`,
      edid: rounded(depthBits),
      disagrees: depthBits !== undefined && depthBits !== spec.depthBits
    }
  ].map((row) => ({ ...row, measured: NONE }))
}

type Measured = (id: string) => string

function colorRows(spec: Spec, edid: Edid, measured: Measured): SideBySideRow[] {
  return EDID_COLORS.flatMap((color) =>
    (['x', 'y'] as const).map((axis) => {
      const limit = colorLimitOf(spec, color, axis)
      const value = edid.colors[color][axis]
      return {
        quantity: limit?.title ?? `${color} ${axis}`,
        datasheet: rangeInWords(limit ?? {}),
        edid: value.toFixed(3),
        measured: limit ? measured(limit.id) : NONE,
        disagrees: isColorOutside(value, limit ?? {})
      }
    })
  )
}

/** The EDID's preferred timing against the spec's mode that it fits best. */
function timingRows(spec: Spec, timing: EdidTiming, measured: Measured): SideBySideRow[] {
  const mode = nearestMode(spec, timing)
  return holdAgainst(spec, mode?.id ?? '', timing).map(({ limit, value, state }) => ({
    quantity: `${titleWithShare(spec, limit)} (${limit.unit})`,
    datasheet: rangeInWords(limit),
    edid: rounded(value),
    measured: measured(limit.id),
    disagrees: state !== 'inside'
  }))
}

/** What the datasheet, an EDID and a run's results each say of the same quantities. */
export function sideBySide(spec: Spec, edid: Edid, results: Result[]): SideBySideRow[] {
  const measured: Measured = (id) =>
    formatValue(results.find((result) => result.id === id) ?? { value: null })
  const timing = edid.timings.find(({ usable }) => usable)
  return [
    ...rasterRows(spec, edid, timing),
    ...colorRows(spec, edid, measured),
    {
      quantity: 'Gamma',
      datasheet: rangeInWords(spec.limits.gamma ?? {}),
      edid: rounded(edid.gamma),
      measured: measured('gamma'),
      disagrees: false
    },
    ...(timing ? timingRows(spec, timing, measured) : [])
  ]
}
