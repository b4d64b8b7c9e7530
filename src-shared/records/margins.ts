import { clamp, sortBy } from 'es-toolkit'
import { upright } from '../charts/axes'
import { rectangle } from '../charts/drawing'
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

/** The results that passed, nearest to failing first. Exact counts and settings cannot drift, so come last. */
export const byTightness = (results: Result[]): Result[] =>
  sortBy(
    results.filter(({ verdict }) => verdict === 'pass'),
    [
      ({ marginal }) => !marginal,
      ({ uncertainty }) => uncertainty === 0,
      (result) => relativeMargin(result) ?? Infinity
    ]
  )

const BAR = { x: 0, y: 0, width: 84, height: 12 }
const TRACK = { ...BAR, y: 3, height: 6 }
const LIMIT_X = 24
/** However small a margin is, its side of the limit shows. */
const LEAST_LENGTH = 1.5

export function drawMargin(result: Result, theme: Theme): Drawing | undefined {
  const share = relativeMargin(result)
  if (share === undefined) return undefined
  const room = BAR.width - LIMIT_X
  const length = Math.max(LEAST_LENGTH, Math.abs(clamp(share * room, -LIMIT_X, room)))
  const { verdict } = result
  const fill = theme.tones[verdict === 'pass' || verdict === 'fail' ? verdict : 'neutral']
  const shapes = [
    rectangle(TRACK, { fill: theme.grid }),
    rectangle({ ...TRACK, x: share < 0 ? LIMIT_X - length : LIMIT_X, width: length }, { fill }),
    upright(BAR, LIMIT_X, { stroke: theme.text })
  ]
  return { width: BAR.width, height: BAR.height, shapes }
}
