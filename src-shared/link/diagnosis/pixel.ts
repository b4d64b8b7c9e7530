export const COLORS = ['R', 'G', 'B'] as const
export type Color = (typeof COLORS)[number]

/** The mask of one bit of a pixel that is written as 0xRRGGBB. */
export const colorBit = (color: Color, bit: number): number =>
  1 << (16 - 8 * COLORS.indexOf(color) + bit)
