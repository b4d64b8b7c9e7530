/** Straight lines between corners given as [ms, volts], sampled every 0.1 ms for 2 s. */
export function analog(name, ...corners) {
  const values = Array.from({ length: 20_000 }, (_, index) => {
    const next = corners.findIndex(([ms]) => ms > index / 10)
    if (next <= 0) return corners.at(next)[1]
    const [[fromMs, from], [toMs, to]] = [corners[next - 1], corners[next]]
    return from + ((to - from) * (index / 10 - fromMs)) / (toMs - fromMs)
  })
  return { name, values }
}

/** A 3.3 V line that starts high, and switches at each of these times. */
export const line = (name, ...timesMs) =>
  analog(
    name,
    ...timesMs.flatMap((ms, at) => [
      [ms, at % 2 ? 0 : 3.3],
      [ms + 0.1, at % 2 ? 3.3 : 0]
    ])
  )
