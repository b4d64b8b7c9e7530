// Photodiode signals built from formulas, so that their true times are known.

const TEN_TO_NINETY = Math.log(9)

/** Normal noise, the same for the same seed. */
export function gaussian(seed = 1) {
  let state = seed
  const uniform = () => ((state = (state * 48_271) % 2_147_483_647) + 0.5) / 2_147_483_647
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform())
}

/** Light that starts at `start`, and at each `[atMs, level, timeMs]` settles exponentially. */
export const steps =
  (start, ...changes) =>
  (nowMs) => {
    let [level, from, since, tau] = [start, start, 0, 1]
    const at = (timeMs) => level + (from - level) * Math.exp(-(timeMs - since) / tau)
    for (const [atMs, next, timeMs] of changes.filter(([atMs]) => atMs <= nowMs))
      [from, level, since, tau] = [at(atMs), next, atMs, timeMs / TEN_TO_NINETY]
    return at(nowMs)
  }

export const pwm =
  (light, hz, duty, phase = 0) =>
  (nowMs) =>
    ((nowMs * hz) / 1000 + phase) % 1 < duty ? light(nowMs) : 0

export function sampled(
  light,
  { durationMs = 200, intervalMs = 0.02, noise = 0, seed = 1, sensor = (volts) => volts } = {}
) {
  const hiss = gaussian(seed)
  const values = Float32Array.from({ length: Math.round(durationMs / intervalMs) }, (_, index) =>
    sensor(light(index * intervalMs) + noise * hiss())
  )
  return { startS: 0, intervalS: intervalMs / 1000, values }
}

/** Signals as a scope would export them. */
export const captureText = (names, ...signals) =>
  [
    `Time (s),${names.join()}`,
    ...Array.from(signals[0].values, (_, index) =>
      [
        (index * signals[0].intervalS).toFixed(7),
        ...signals.map(({ values }) => values[index].toFixed(5))
      ].join()
    )
  ].join('\n')
