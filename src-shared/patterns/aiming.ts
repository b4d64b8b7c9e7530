import { BLACK, WHITE, pixelAt, withBox } from './frame'
import type { Frame } from './frame'

/**
 * A copy of the frame with cross hairs, dark on light or light on dark, around a measuring point
 * that is given in fractions of the width and the height.
 */
export function withAimingMark(frame: Frame, position: { x: number; y: number }): Frame {
  const x = Math.min(frame.width - 1, Math.floor(position.x * frame.width))
  const y = Math.min(frame.height - 1, Math.floor(position.y * frame.height))
  const [, green] = pixelAt(frame, x, y)
  const color = green > 127 ? BLACK : WHITE
  // Long enough to show around a contact probe's body.
  const arm = Math.round(frame.height / 6)
  const across = withBox(frame, { x: x - arm, y: y - 1, width: 2 * arm + 1, height: 3 }, color)
  return withBox(across, { x: x - 1, y: y - arm, width: 3, height: 2 * arm + 1 }, color)
}
