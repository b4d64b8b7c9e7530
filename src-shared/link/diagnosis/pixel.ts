import { FRAME_BITS } from '../../patterns/frame'

export const COLORS = ['R', 'G', 'B'] as const
export type Color = (typeof COLORS)[number]

/** The bits of a colour that reach the panel. Where the coarsest has 5, as in RGB565, green has 6. */
export const bitsOfColor = (color: Color, colorBits: number): number =>
  Math.min(FRAME_BITS, colorBits === 5 && color === 'G' ? 6 : colorBits)

/** The mask of one bit of a pixel that is written as 0xRRGGBB. */
export const colorBit = (color: Color, bit: number): number =>
  1 << (16 - 8 * COLORS.indexOf(color) + bit)
