import { clamp, line, rectangle } from '../charts/drawing'
import type { Drawing } from '../charts/drawing'
import type { Theme } from '../charts/theme'
import type { Result } from '../runs/result'

export const MARGIN_BAR_MEANING =
  'A bar shows the margin as a share of the limit, or of half the span between two limits. Left of the line is outside.'

/** The margin on one scale for all results. A limit of zero gives it no scale. */
function relativeMargin({ margin, min, max }: Result): number | undefined {
  if (margin === undefined) return undefined
  const scale = min !== undefined && max !== undefined ? (max - min) / 2 : Math.abs(min ?? max ?? 0)
  if (scale > 0) return margin / scale
  return margin < 0 ? -1 : undefined
}

/** The results that passed, those nearest to failing first. Exact counts and settings cannot drift, so come last. */
export function byTightness(results: Result[]): Result[] {
  const rank = (result: Result) =>
    (result.marginal ? -1e6 : result.uncertainty === 0 ? 1e6 : 0) + (relativeMargin(result) ?? 1e6)
  return results.filter(({ verdict }) => verdict === 'pass').sort((a, b) => rank(a) - rank(b))
}

export function drawMargin(result: Result, theme: Theme): Drawing | undefined {
  const share = relativeMargin(result)
  if (share === undefined) return undefined
  const [width, height, limitX] = [84, 12, 24]
  const reach = clamp(share * (width - limitX), -limitX, width - limitX)
  const length = Math.max(1.5, Math.abs(reach))
  const { verdict } = result
  const fill = theme.tones[verdict === 'pass' || verdict === 'fail' ? verdict : 'neutral']
  const shapes = [
    rectangle({ x: 0, y: 3, width, height: 6 }, { fill: theme.grid }),
    rectangle(
      { x: share < 0 ? limitX - length : limitX, y: 3, width: length, height: 6 },
      { fill }
    ),
    line(
      [
        [limitX, 0],
        [limitX, height]
      ],
      { stroke: theme.text }
    )
  ]
  return { width, height, shapes }
}
