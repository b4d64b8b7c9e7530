export interface AtAngle {
  angleDeg: number
  value: number
}

/**
 * The first angle at which a falling quantity drops below a threshold, interpolated on its
 * logarithm. If it never does, the last angle read is only a lower bound.
 */
export function angleOfFall(
  sweep: AtAngle[],
  threshold: number
): { angleDeg: number; reached: boolean; gapDeg: number } {
  const index = sweep.findIndex(({ value }) => value < threshold)
  const [before, after] = [sweep[index - 1], sweep[index]]
  if (!after) return { angleDeg: sweep.at(-1)?.angleDeg ?? 0, reached: false, gapDeg: 0 }
  if (!before) return { angleDeg: after.angleDeg, reached: true, gapDeg: 0 }
  const gapDeg = after.angleDeg - before.angleDeg
  const share = Math.log(before.value / threshold) / Math.log(before.value / after.value)
  return { angleDeg: before.angleDeg + share * gapDeg, reached: true, gapDeg }
}
