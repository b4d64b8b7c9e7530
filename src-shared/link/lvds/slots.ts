// The LVDS data mappings of Linux's device-tree binding (display/lvds-data-mapping.yaml): each
// pair carries seven bits in one pixel clock. Bits are numbered as in a byte throughout, so the
// 18-bit mapping's R5..R0 are R7..R2 here, which makes it the first three pairs of JEIDA. The two lowest
// bits of a 30-bit mapping are not in a byte, so their slots stand empty.
import { COLORS, colorBit } from '../diagnosis/pixel'

export const MAPPINGS = ['jeida-18', 'jeida-24', 'vesa-24', 'jeida-30', 'vesa-30'] as const
export type Mapping = (typeof MAPPINGS)[number]

const JEIDA = ['G2 R7 R6 R5 R4 R3 R2', 'B3 B2 G7 G6 G5 G4 G3', 'DE VS HS B7 B6 B5 B4']
const VESA = ['G0 R5 R4 R3 R2 R1 R0', 'B1 B0 G5 G4 G3 G2 G1', 'DE VS HS B5 B4 B3 B2']
const pairs = (...rows: string[]): string[][] => rows.map((row) => row.split(' '))

/** The signal in each slot of each pair, in the order sent. */
export const SLOTS: Record<Mapping, string[][]> = {
  'jeida-18': pairs(...JEIDA),
  'jeida-24': pairs(...JEIDA, '- B1 B0 G1 G0 R1 R0'),
  'vesa-24': pairs(...VESA, '- B7 B6 G7 G6 R7 R6'),
  'jeida-30': pairs(...JEIDA, '- B1 B0 G1 G0 R1 R0', '- - - - - - -'),
  'vesa-30': pairs(
    '- R3 R2 R1 R0 - -',
    '- - G3 G2 G1 G0 -',
    'DE VS HS B3 B2 B1 B0',
    '- B5 B4 G5 G4 R5 R4',
    '- B7 B6 G7 G6 R7 R6'
  )
}

/** A pixel as 0xRRGGBB, with data enable above it. */
export const DATA_ENABLE = 1 << 24

/** The syncs and the spare slot carry nothing while a pixel is active. */
function maskOf(signal: string): number {
  if (signal === 'DE') return DATA_ENABLE
  const color = COLORS.find((name) => signal.startsWith(name))
  return color ? colorBit(color, Number(signal[1])) : 0
}

/** What a transmitter puts in each slot of each pair. */
export const serialize = (pixel: number, mapping: Mapping): boolean[][] =>
  SLOTS[mapping].map((pair) => pair.map((signal) => (pixel & maskOf(signal)) !== 0))

/** What a receiver makes of the slots. A pair that is not driven reads as zeros. */
export function deserialize(wire: boolean[][], mapping: Mapping): number {
  let pixel = 0
  SLOTS[mapping].forEach((signals, pair) =>
    signals.forEach((signal, slot) => {
      if (wire[pair]?.[slot]) pixel |= maskOf(signal)
    })
  )
  return pixel
}
