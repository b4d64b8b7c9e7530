// Four-colour matrix correction (Ohno and Hardis, 1997): makes a colorimeter agree with a reference
// meter on one kind of display, from both meters' readings of its primaries and its white.
import { z } from 'zod'

export const CORRECTION_COLORS = ['red', 'green', 'blue', 'white'] as const

/** Two sound meters never differ by more. Beyond it lies a slip, such as two colours swapped. */
const LARGEST_XY_SHIFT = 0.05
const LARGEST_LUMINANCE_RATIO = 1.5

type Vector = [number, number, number]
type Chromaticity = { x: number; y: number }

const coordinate = z.number().gt(0).lt(1)
const chromaticity = z.strictObject({ x: coordinate, y: coordinate })
const fourColors = z.strictObject({
  red: chromaticity,
  green: chromaticity,
  blue: chromaticity,
  white: chromaticity.extend({ luminanceCdM2: z.number().positive() })
})
type FourColors = z.infer<typeof fourColors>

const area = (a: Chromaticity, b: Chromaticity, c: Chromaticity): number =>
  (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)

/** How much of each primary makes up a colour, by X + Y + Z: its barycentric coordinates. */
function shares({ red, green, blue }: FourColors, color: Chromaticity): Vector {
  const whole = area(red, green, blue)
  return [
    area(color, green, blue) / whole,
    area(red, color, blue) / whole,
    area(red, green, color) / whole
  ]
}

export const correctionSchema = z
  .strictObject({ measured: fourColors, reference: fourColors })
  .superRefine((correction, context) => {
    const { measured, reference } = correction
    const refuse = (message: string, ...path: string[]) =>
      context.addIssue({ code: 'custom', message, path })
    for (const side of ['measured', 'reference'] as const)
      if (!shares(correction[side], correction[side].white).every((v) => v > 0.01 && v < 1))
        refuse('White must lie inside the triangle of red, green and blue.', side)
    for (const color of CORRECTION_COLORS) {
      const [ours, theirs] = [measured[color], reference[color]]
      if (Math.hypot(ours.x - theirs.x, ours.y - theirs.y) > LARGEST_XY_SHIFT)
        refuse(`The two readings of ${color} are over ${LARGEST_XY_SHIFT} apart. Check both.`)
    }
    const ratio = reference.white.luminanceCdM2 / measured.white.luminanceCdM2
    if (Math.max(ratio, 1 / ratio) > LARGEST_LUMINANCE_RATIO)
      refuse('The two luminances of white are over 50 % apart. Check that both are in cd/m².')
  })
export type Correction = z.infer<typeof correctionSchema>

/** A reading without a colour is scaled as white is. */
export function correct<T extends { luminanceCdM2: number; x?: number; y?: number }>(
  { measured, reference }: Correction,
  light: T
): T {
  const scale = reference.white.luminanceCdM2 / measured.white.luminanceCdM2
  const { x, y, luminanceCdM2 } = light
  if (x === undefined || y === undefined) return { ...light, luminanceCdM2: luminanceCdM2 * scale }

  // How strongly each primary is driven, against white, is the same whichever meter looks.
  const seen = shares(measured, { x, y })
  const measuredWhite = shares(measured, measured.white)
  const referenceWhite = shares(reference, reference.white)
  const amount = (index: 0 | 1 | 2) => (seen[index] / measuredWhite[index]) * referenceWhite[index]
  const [red, green, blue] = [amount(0), amount(1), amount(2)]
  const mix = (axis: 'x' | 'y') =>
    red * reference.red[axis] + green * reference.green[axis] + blue * reference.blue[axis]
  const sum = red + green + blue
  const relative = (mix('y') / reference.white.y) * (measured.white.y / y)
  return {
    ...light,
    luminanceCdM2: luminanceCdM2 * scale * relative,
    x: mix('x') / sum,
    y: mix('y') / sum
  }
}
