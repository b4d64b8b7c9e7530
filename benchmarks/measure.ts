/** The median time of `work` over some rounds, after one round to warm up. */
export async function medianMs(rounds, work) {
  await work()
  const timesMs = []
  for (let round = 0; round < rounds; round++) {
    const startMs = performance.now()
    await work()
    timesMs.push(performance.now() - startMs)
  }
  return timesMs.sort((a, b) => a - b)[Math.floor(rounds / 2)]
}

/** Prints a figure beside its target, `{ max }` or `{ min }`. A miss makes the benchmark exit 1. */
export function figure(name, value, unit, target = {}) {
  const met = value <= (target.max ?? Infinity) && value >= (target.min ?? -Infinity)
  const aim = target.max !== undefined ? `at most ${target.max}` : `at least ${target.min}`
  const note = Object.keys(target).length ? `${met ? 'met' : 'MISSED'}: ${aim}` : ''
  const shown = `${Number(value.toPrecision(4))} ${unit}`
  console.log(`  ${name.padEnd(62)} ${shown.padEnd(16)} ${note}`.trimEnd())
  if (!met) process.exitCode = 1
}
