import { frame } from './axes'
import { cross, dots, extent, label, shorten } from './drawing'
import type { Box, Drawing, Shape, Xy } from './drawing'
import type { MapFigure } from './figure'
import { Heat, KEY_HEIGHT } from './heat'
import type { Theme } from './theme'

const TILE = { width: 54, height: 32 }
/** With more points than this there is no room for their numbers, and they are drawn as cells. */
const MOST_NUMBERED = 25

function pitchOf(places: number[]): number {
  const sorted = [...places].sort((a, b) => a - b)
  const gaps = sorted.slice(1).map((place, index) => place - (sorted[index] ?? NaN))
  return extent(gaps.filter((gap) => gap > 0.5))[0]
}

/** The cells of a grid fill it; scattered points get the largest tiles that do not touch. */
function tileSize(places: Xy[], panel: Box): { width: number; height: number } {
  const cell = { width: pitchOf(places.map(([x]) => x)), height: pitchOf(places.map(([, y]) => y)) }
  const cells = (panel.width * panel.height) / (cell.width * cell.height)
  if (places.length > MOST_NUMBERED && cells >= places.length / 2 && cells < places.length * 8)
    return { width: cell.width - 1.5, height: cell.height - 1.5 }
  let scale = 1
  for (const [x, y] of places)
    for (const [otherX, otherY] of places) {
      const room = Math.max(Math.abs(x - otherX) / TILE.width, Math.abs(y - otherY) / TILE.height)
      if (room > 0) scale = Math.min(scale, Math.max(0.2, room * 0.96))
    }
  return { width: TILE.width * scale, height: TILE.height * scale }
}

function drawDefect([x, y]: Xy, name: string, panel: Box, theme: Theme): Shape[] {
  const toLeft = x > panel.x + panel.width * 0.7
  return [
    dots([[x, y]], 6, { stroke: theme.tones.fail }),
    cross([x, y], 2.5, { stroke: theme.tones.fail }),
    label([x + (toLeft ? -10 : 10), y], shorten(name, panel.width * 0.3), {
      color: theme.text,
      anchor: toLeft ? 'end' : 'start'
    })
  ]
}

export function drawMap(figure: MapFigure, theme: Theme, width: number, height: number): Drawing {
  const { points, aspect } = figure
  const numbered = points.length <= MOST_NUMBERED
  // A tile may reach past the edge of the panel, and a dense map needs all the room it can get.
  const margin = numbered ? { x: 16, y: 10 } : { x: 1, y: 1 }
  const tallest = numbered ? height - KEY_HEIGHT - 2 * margin.y : height * 1.5
  const panelWidth = Math.min(width - 2 * margin.x, tallest * aspect)
  const panel = {
    x: (width - panelWidth) / 2,
    y: margin.y,
    width: panelWidth,
    height: panelWidth / aspect
  }
  const placeOf = ({ x, y }: { x: number; y: number }): Xy => [
    panel.x + x * panel.width,
    panel.y + y * panel.height
  ]
  const bottom = panel.y + panel.height + margin.y

  if (points.every(({ value }) => value === undefined)) {
    const defects = points.flatMap((point) => drawDefect(placeOf(point), point.label, panel, theme))
    return { width, height: bottom, shapes: [frame(panel, theme), ...defects] }
  }
  const heat = new Heat(
    points.map(({ value }) => value),
    theme
  )
  const size = tileSize(points.map(placeOf), panel)
  const tiles = points.flatMap((point) => {
    const [x, y] = placeOf(point)
    const box = { x: x - size.width / 2, y: y - size.height / 2, ...size }
    if (!numbered || size.height < 25) return heat.tile(box, point.value)
    const name = label([x, box.y + 7.5], point.label, {
      color: theme.text,
      size: 8.5,
      anchor: 'middle'
    })
    return [...heat.tile(box, point.value, { textY: y + 5 }), name]
  })
  const shapes = [frame(panel, theme), ...tiles, ...heat.key(width / 2, bottom, figure.unit)]
  return { width, height: bottom + KEY_HEIGHT, shapes }
}
