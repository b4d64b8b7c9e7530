import { clamp } from 'es-toolkit'
import { NONE, formatNumber, withUnit } from '../format'
import { extent, label, rectangle, textWidth } from './drawing'
import type { Box, Shape } from './drawing'
import { blend } from './theme'
import type { Theme } from './theme'

export const KEY_HEIGHT = 30
const KEY_STEPS = 24

/** Colours values from the least of them to the most. */
export class Heat {
  readonly least: number
  readonly most: number

  constructor(
    values: (number | null | undefined)[],
    private readonly theme: Theme
  ) {
    const [least, most] = extent(values)
    this.least = least
    this.most = most
  }

  /** A tile with its value written on it. The two extremes are outlined. */
  tile(
    box: Box,
    value: number | null | undefined,
    { textY = box.y + box.height / 2 } = {}
  ): Shape[] {
    const { theme, least, most } = this
    const center = [box.x + box.width / 2, textY] as const
    if (typeof value !== 'number')
      return [
        rectangle(box, { stroke: theme.grid }),
        label(center, NONE, { color: theme.muted, anchor: 'middle' })
      ]
    const extreme = least < most && (value === least || value === most)
    const fill = blend(theme.heat, least < most ? (value - least) / (most - least) : 0.5)
    const text = formatNumber(value, box.width < 36 ? 3 : 4)
    const size = clamp(Math.min((box.width - 4) / textWidth(text, 1), box.height - 3), 0, 12)
    return [
      rectangle(box, { fill, stroke: extreme ? theme.text : undefined }),
      ...(size < 6
        ? []
        : [label(center, text, { color: theme.text, anchor: 'middle', size, bold: extreme })])
    ]
  }

  key(centerX: number, top: number, unit: string): Shape[] {
    const { theme } = this
    if (!Number.isFinite(this.least)) return []
    const y = top + KEY_HEIGHT / 2
    const half = (KEY_STEPS * 4) / 2
    const end = (name: string, value: number) => `${name} ${withUnit(formatNumber(value), unit)}`
    return [
      ...Array.from({ length: KEY_STEPS }, (_, step) =>
        rectangle(
          { x: centerX - half + step * 4, y: y - 4, width: 4.5, height: 8 },
          { fill: blend(theme.heat, step / (KEY_STEPS - 1)) }
        )
      ),
      label([centerX - half - 8, y], end('Least', this.least), {
        color: theme.muted,
        anchor: 'end'
      }),
      label([centerX + half + 8, y], end('Most', this.most), { color: theme.muted })
    ]
  }
}
