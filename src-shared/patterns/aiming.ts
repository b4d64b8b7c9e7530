import type { Position } from '../spec/positions'
import { pixelAt, withBox } from './frame'
import type { Frame, Rgb } from './frame'

/** A copy of the frame with cross hairs around a measuring point, dark on light or light on dark. */
export function withAimingMark(frame: Frame, position: Position): Frame {
  const x = Math.min(frame.width - 1, Math.floor(position.x * frame.width))
  const y = Math.min(frame.height - 1, Math.floor(position.y * frame.height))
  const color: Rgb = pixelAt(frame, x, y)[1] > 127 ? [0, 0, 0] : [255, 255, 255]
  // Long enough to show around a contact probe's body.
  const arm = Math.round(frame.height / 6)
  const across = withBox(frame, { x: x - arm, y: y - 1, width: 2 * arm + 1, height: 3 }, color)
  return withBox(across, { x: x - 1, y: y - arm, width: 3, height: 2 * arm + 1 }, color)
}
