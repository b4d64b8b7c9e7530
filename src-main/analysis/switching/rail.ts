import { range } from 'es-toolkit'
import type { Ramp } from './crossing'
import { lengthS, quartilesOf, shareAt, spanOf, voltsAt } from './line'
import type { Cleaned, Disturbance } from './line'

// Cuts a rail into its ramps, between stays at under 10 % and over 90 %.

/** A rail that stays up or down for less than this has not settled there. */
const SETTLED_S = 0.05
/** A rail that is flat between these shares of its voltage is neither off nor on. */
const REST_SHARES = [0.1, 0.85] as const
const FLAT_SHARE = 0.05

/** A stay at one end. Only a capture's first and last sample may be at neither. */
interface Stay {
  end: 'up' | 'down' | 'neither'
  first: number
  last: number
}

function staysOf(rail: Cleaned): Stay[] {
  const band = rail.bandV / rail.high
  const stays: Stay[] = []
  let stay: Stay | undefined
  for (let index = 0; index < rail.volts.length; index++) {
    const share = shareAt(rail, index)
    const end = share >= 0.9 ? 'up' : share <= 0.1 ? 'down' : 'neither'
    const outermost = index === 0 || index === rail.volts.length - 1
    if (stay?.end === 'up' ? share < 0.9 - band : share > 0.1 + band) stay = undefined
    if (end === 'neither' && (stay || !outermost)) continue
    if (stay?.end === end) stay.last = index
    else stays.push((stay = { end, first: index, last: index }))
  }
  return stays
}

/** Leaves out each brief stay from which the rail only strays and returns, next to a real change. */
function settledStays(rail: Cleaned, stays: Stay[]): Stay[] {
  const isBrief = ({ first, last }: Stay) => lengthS(spanOf(rail, first, last)) < SETTLED_S
  const pass = (all: Stay[]) => {
    const kept: Stay[] = []
    all.forEach((stay, at) => {
      const arrives = kept.length > 0 && kept.at(-1)?.end !== stay.end
      if (!(arrives && all[at + 1]?.end === stay.end && isBrief(stay))) kept.push(stay)
    })
    return kept
  }
  return pass(pass(stays).reverse()).reverse()
}

/** Where the rail goes furthest against a direction, between two samples. */
function setbackOf(rail: Cleaned, from: number, to: number, sign: number) {
  const ahead = (a: number, b: number) => sign * (voltsAt(rail, a) - voltsAt(rail, b))
  let [best, start, worst] = [from, from, from]
  for (let index = from; index <= to; index++) {
    if (ahead(index, best) >= 0) best = index
    if (ahead(best, index) > ahead(start, worst)) [start, worst] = [best, index]
  }
  let [begin, end] = [worst, worst]
  while (begin > start && ahead(start, begin) > rail.bandV) begin--
  while (end < to && ahead(start, end) > rail.bandV) end++
  return { start, begin, worst, end, depthV: ahead(start, worst) }
}

function downAgain(rail: Cleaned, peak: number): number {
  let index = peak
  while (index < rail.volts.length - 1 && shareAt(rail, index) > 0.1) index++
  return index
}

/** Where the rail lies flat between off and on. */
function restsOf(rail: Cleaned): Disturbance[] {
  const between = (index: number) =>
    shareAt(rail, index) > REST_SHARES[0] && shareAt(rail, index) < REST_SHARES[1]
  const rests: Disturbance[] = []
  for (let index = 0; index < rail.volts.length; index++) {
    const first = index
    while (index < rail.volts.length && between(index)) index++
    if (lengthS(spanOf(rail, first, index - 1)) < SETTLED_S) continue
    const indexes = range(first, index)
    const [lower, volts, upper] = quartilesOf(rail, indexes)
    const flatV = FLAT_SHARE * rail.high
    if (upper - lower > flatV) continue
    const flat = indexes.filter((at) => Math.abs(voltsAt(rail, at) - volts) <= flatV)
    rests.push({ kind: 'rest', ...spanOf(rail, flat[0] ?? first, flat.at(-1) ?? first), volts })
  }
  return rests
}

export function railRamps(rail: Cleaned): { ramps: Ramp[]; disturbances: Disturbance[] } {
  const stays = settledStays(rail, staysOf(rail))
  const rests = restsOf(rail)
  const ramps: Ramp[] = []
  const disturbances = [...rests]
  const name = (kind: Disturbance['kind'], from: number, to: number, furthest: number) => {
    const seen = { kind, ...spanOf(rail, from, to), volts: voltsAt(rail, furthest) }
    const isRest = rests.some(({ fromS, toS }) => fromS >= seen.fromS && toS <= seen.toS)
    if (!isRest) disturbances.push(seen)
  }
  stays.slice(1).forEach((next, at) => {
    const { end, first: earliest, last: from } = stays[at] ?? next
    const { first: to, last: latest } = next
    const rises = end === 'down' || (end === 'neither' && next.end === 'up')
    const direction = rises ? 'rising' : 'falling'
    if (end !== next.end) {
      ramps.push({ direction, from, to, earliest, latest })
      const back = setbackOf(rail, from, to, rises ? 1 : -1)
      const kind = !rises ? 'rebound' : shareAt(rail, back.worst) <= 0.1 ? 'false start' : 'sag'
      if (back.depthV > Math.max(rail.bandV, 8 * rail.noiseV)) {
        if (kind === 'false start') name(kind, from, downAgain(rail, back.start), back.start)
        else name(kind, back.begin, back.end, back.worst)
      }
      const collapses = rises && stays[at + 2]?.end === 'down'
      if (collapses && lengthS(spanOf(rail, to, latest)) < SETTLED_S)
        name('false start', from, stays[at + 2]?.first ?? latest, latest)
      return
    }
    const turn = setbackOf(rail, from, to, rises ? -1 : 1).worst
    ramps.push(
      { direction, from, to: turn, earliest, latest: turn },
      { direction: rises ? 'falling' : 'rising', from: turn, to, earliest: turn, latest }
    )
    name(rises ? 'false start' : 'sag', from, to, turn)
  })
  return { ramps, disturbances }
}
