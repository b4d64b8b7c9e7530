import { mapValues, memoize, once } from 'es-toolkit'
import { movingMean, tabulate } from '../signal'

// A wide family of smooth edges, whole and cut off. Each is a table from 0 to 1, scaled in time so
// that it crosses 10 % at 0 and 90 % at 1.

type Curve = (time: number) => number

/** The times that a table covers, and its entries for each unit of time. */
export const TABLE = { from: -0.75, to: 2, perUnit: 64 }

const lagged = (...powers: number[]): Curve[] =>
  powers.flatMap((power) =>
    [1, 1.25, 1.6, 2.2, 3.2, 8].map(
      (gamma) => (time: number) => (1 - Math.exp(-(time ** power))) ** gamma
    )
  )
const USUAL: Curve[] = [
  ...lagged(0.8, 1, 1.25, 1.6, 2, 2.7),
  (time) => 1 / (1 + Math.exp(8 - time)),
  (time) => Math.sin((Math.PI / 2) * Math.min(1, time)) ** 2,
  (time) => Math.min(1, time) ** 2 * (3 - 2 * Math.min(1, time))
]
const SMOOTH = [...USUAL, ...lagged(4, 8)]
/** Real edges often start more sharply than these curves do, as if this share of them were missing. */
const SHARES_SKIPPED = [0, 0.02, 0.06, 0.15, 0.3]
/** The share of the swing that a rail lets through. */
const SHARES_KEPT = {
  early: [0.2, 0.35, 0.5, 0.6, 0.7, 0.77, 0.83, 0.88],
  late: [0.92, 0.95, 0.97]
}

/** An amplifier eases on to its rail. A higher `knee` is sharper; a much lower one looks like liquid crystal. */
const SOFT_RAILS = [0.6, 0.68, 0.76, 0.84, 0.92].flatMap((level) =>
  [6, 10, 18].map((knee) => ({ level, knee }))
)

function through({ level, knee }: { level: number; knee: number }, curve: Curve): Curve {
  const limited = (share: number) => share / (1 + (share / level) ** knee) ** (1 / knee)
  const top = limited(1)
  return (time) => limited(curve(time)) / top
}

function timeTo(curve: Curve, level: number): number {
  let [low, high] = [0, 64]
  while (high - low > 1e-5)
    if (curve((low + high) / 2) < level) low = (low + high) / 2
    else high = (low + high) / 2
  return high
}

/** The part of a curve between two of its levels. */
function tableOf(curve: Curve, from: number, to: number): Float64Array {
  const [at10 = 0, at90 = 1] = [0.1, 0.9].map((share) => timeTo(curve, from + share * (to - from)))
  return tabulate((TABLE.to - TABLE.from) * TABLE.perUnit + 1, (index) => {
    const time = at10 + (TABLE.from + index / TABLE.perUnit) * (at90 - at10)
    return Math.max(0, Math.min(1, (curve(Math.max(0, time)) - from) / (to - from)))
  })
}

const tables = once(() => ({
  usual: USUAL.map((curve) => tableOf(curve, 0, 1)),
  whole: SMOOTH.flatMap((curve) => SHARES_SKIPPED.map((from) => tableOf(curve, from, 1))),
  ...mapValues(SHARES_KEPT, (shares) =>
    SMOOTH.flatMap((curve) => shares.map((to) => tableOf(curve, 0, to)))
  ),
  rounded: lagged(1, 1.4, 2).flatMap((curve) =>
    SOFT_RAILS.map((rail) => tableOf(through(rail, curve), 0, 1))
  ),
  straight: [tableOf((time) => time, 0, 1)]
}))

/** The family as a moving mean of so many entries leaves it. */
export const curvesFilteredBy = memoize((width: number) =>
  mapValues(tables(), (some) => some.map((table) => movingMean(table, width)))
)
