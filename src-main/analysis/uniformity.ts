import type { MethodOf } from '@shared/spec/method'

export type Formula = MethodOf<'uniformity'>['formula']

/** Each formula as a function of the ratio of the brightest point to the darkest. */
export function fromRatio(ratio: number, formula: Formula): number {
  if (formula === 'max/min') return ratio
  return formula === 'min/max' ? 100 / ratio : 100 - 100 / ratio
}

export function toRatio(value: number, formula: Formula): number {
  if (formula === 'max/min') return value
  return formula === 'min/max' ? 100 / value : 100 / (100 - value)
}

export const spreadRatio = (luminances: number[]): number =>
  Math.max(...luminances) / Math.min(...luminances)

/** The largest ratio, brighter over darker, between two points side by side in a row or a column. */
export function worstNeighborRatio(luminancesByRow: number[], columns: number): number {
  let worst = 1
  luminancesByRow.forEach((luminance, index) => {
    const right = (index + 1) % columns === 0 ? undefined : luminancesByRow[index + 1]
    for (const other of [right, luminancesByRow[index + columns]])
      if (other !== undefined) worst = Math.max(worst, spreadRatio([luminance, other]))
  })
  return worst
}
