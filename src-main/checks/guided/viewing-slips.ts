import type { Light } from '@shared/runs/reading'
import { noLight, unchangedPicture } from '../light'

// What a viewing sweep shows to be wrong with the bench rather than the panel.

export type Row = Record<string, number>

/** From this angle on, light changes with every few degrees by more than a meter's scatter. */
const CHANGES_FROM_DEG = 30
const LEAST_STEP_DEG = 5
const SAME_SHARE = 0.01
/** No panel falls from this contrast to none between two neighbouring angles. */
const CLEAR_CONTRAST = 10
/** Every sweep starts from the same view, so a dimmer start was taken from the side. */
const LEAST_NORMAL_SHARE = 0.85

export const contrastOf = ({ white = NaN, black = NaN }: Row): number => white / black

export function unlit(white: Light, black: Light, angleDeg: number): string | undefined {
  const zero = `Black at ${angleDeg}° reads no light. Zero the meter, or state its floor in the bench.`
  return noLight(white, 'white', `${angleDeg}°`) ?? (black.luminanceCdM2 > 0 ? undefined : zero)
}

/** A stuck picture would fail the panel, and a meter that stays where it is would pass it. */
export function slipAt(row: Row, before: Row | undefined, normalCdM2: number): string | undefined {
  const { angleDeg = 0, white = NaN } = row
  const stuck =
    !before || contrastOf(before) >= CLEAR_CONTRAST ? unchangedPicture(contrastOf(row)) : undefined
  if (stuck) return stuck
  if (!before)
    return white < LEAST_NORMAL_SHARE * normalCdM2
      ? `White at 0° reads ${white.toPrecision(3)} cd/m², against ${normalCdM2.toPrecision(3)} in another direction. Aim the meter straight on, and retake.`
      : undefined
  const moved = angleDeg >= CHANGES_FROM_DEG && angleDeg - (before.angleDeg ?? 0) >= LEAST_STEP_DEG
  const same = ['white', 'black'].every(
    (name) => Math.abs((row[name] ?? NaN) / (before[name] ?? NaN) - 1) < SAME_SHARE
  )
  return moved && same
    ? `The light is the same at ${angleDeg}° as at ${before.angleDeg}°. Check that the meter was moved, and retake.`
    : undefined
}
