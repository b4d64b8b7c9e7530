// Seeded captures of light that mix a bench's faults. Each true time comes from the curve's formula.
import { doubtsOf } from '@main/analysis/edges/edge'
import { findEdges } from '@main/analysis/edges/find'
import { gaussian } from './light'

const unit = (u) => Math.min(1, u)
/** Progress from 0 towards 1, against time from the change of picture. `k` is from 0 to 1. */
const CURVES = {
  exponential: () => (u) => 1 - Math.exp(-u),
  'two lags': (k) => (u) =>
    1 - (Math.exp(-u) - (0.1 + 0.8 * k) * Math.exp(-u / (0.1 + 0.8 * k))) / (0.9 - 0.8 * k),
  'through gamma': (k) => (u) => (1 - Math.exp(-u)) ** (1.3 + 1.5 * k),
  stretched: (k) => (u) => 1 - Math.exp(-(u ** (0.8 + 1.7 * k))),
  logistic: () => (u) => 1 / (1 + Math.exp(7 - u)),
  smoothstep: () => (u) => unit(u) ** 2 * (3 - 2 * unit(u)),
  // The director relaxes exponentially, and the cell's transmission is the sine squared of its phase.
  retarder: () => (u) => Math.sin((Math.PI / 2) * (1 - Math.exp(-u))) ** 2,
  overdriven: (k) => (u) => 1 - (1.2 + 0.6 * k) * Math.exp(-u) + (0.2 + 0.6 * k) * Math.exp(-u / 3),
  ramp: () => unit
}
const FAULTS = ['slow tail', 'saturation', 'AC coupling', 'aliased PWM', 'ripple']

function reaches(curve, level) {
  let [low, high] = [0, 0.01]
  while (curve(high) < level) [low, high] = [high, high * 1.05]
  for (let round = 0; round < 30; round++)
    if (curve((low + high) / 2) < level) low = (low + high) / 2
    else high = (low + high) / 2
  return high
}
const tenToNinety = (curve) => reaches(curve, 0.9) - reaches(curve, 0.1)

function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1)
  const next = () => {
    state = (state + 0x6d2b79f5) | 0
    const mixed = Math.imul(state ^ (state >>> 15), state | 1)
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 0) / 2 ** 32
  }
  return {
    next,
    even: (least, most) => least + (most - least) * next(),
    ratio: (least, most) => least * (most / least) ** next(),
    pick: (choices) => choices[Math.floor(next() * choices.length)]
  }
}

/** What a capture is made of. Two in five have no fault, two have one, and one has two. */
export function recipeOf(seed) {
  const { next, even, ratio, pick } = dice(seed)
  const faults = [...new Set(Array.from({ length: pick([0, 0, 1, 1, 2]) }, () => pick(FAULTS)))]
  const has = (fault) => faults.includes(fault)
  // A straight ramp that is cut off is a straight ramp, and an overshoot that is cut off is harmless.
  const curve = pick(Object.keys(CURVES).slice(0, has('saturation') ? -2 : undefined))
  const riseMs = ratio(1.5, 30)
  const fallMs = riseMs * ratio(0.4, 2.5)
  const [quickMs, slowMs] = [Math.min(riseMs, fallMs), Math.max(riseMs, fallMs)]
  const tail = has('slow tail') ? { share: even(0.04, 0.25), ms: ratio(30, 250) } : undefined
  const holdMs = Math.max(
    (curve === 'overdriven' ? 16 : 6) * slowMs,
    has('ripple') ? ratio(35, 120) : ratio(60, tail ? 1500 : 400)
  )
  const edges = pick([1, 2, 2, 4])
  const rateHz = [1e3, 2e3, 5e3, 1e4, 2.5e4, 5e4].filter((hz) => hz * quickMs >= 12_000)
  const hz = pick(
    rateHz
      .filter((each, order) => !order || each * holdMs * edges < 2e7)
      .concat(rateHz.length ? [] : 5e4)
  )
  const dark = pick([0.002, 0.002, even(0.1, 0.6)])
  const folded = {
    hz: hz * pick([1 / 3, 0.5, 1, 2]) + pick([-1, 1]) * ratio(2, 300),
    duty: even(0.3, 0.95)
  }
  const resolved = next() < 0.25 && hz * quickMs > 200_000
  const quick = { hz: ratio(10_000 / quickMs, hz / 20), duty: even(0.3, 0.9) }
  return {
    seed,
    faults,
    curve,
    k: next(),
    riseMs,
    fallMs,
    tail,
    holdMs,
    leadMs: Math.max(2 * slowMs, holdMs * even(0.3, 1)),
    edges,
    // A fall alone does not show what a rail has hidden of its start.
    startsDark: next() < 0.5 || (has('saturation') && edges === 1),
    hz,
    dark,
    pwm:
      has('aliased PWM') || resolved
        ? { ...(has('aliased PWM') ? folded : quick), floor: pick([0, 0, 0.6]) }
        : undefined,
    ripple: has('ripple')
      ? {
          hz: pick([30, 50, 60, 100, 120, ratio(25, 250)]),
          peak: ratio(0.02, 0.25),
          added: next() < 0.3
        }
      : { hz: 30, peak: pick([0, 0, 0.002]), added: false },
    rail: has('saturation')
      ? dark + (1 - dark) * even(0.4, 0.92) * (1 - (tail?.share ?? 0))
      : Infinity,
    couplingMs: has('AC coupling') ? ratio(10, 500) : undefined,
    noise: ratio(0.0005, 0.012) * (1 - dark),
    quantum: pick([0, 1 / 4000, 1 / 200]) * (1 - dark),
    gain: pick([1, 1, -1]) * ratio(0.05, 50),
    offset: pick([0, 0, even(-0.3, 2)]),
    phase: next()
  }
}

function changesOf({ curve, k, riseMs, fallMs, tail, holdMs, leadMs, edges, startsDark, dark }) {
  const shape = CURVES[curve](k)
  const length = tenToNinety(shape)
  return Array.from({ length: edges }, (_, order) => {
    const brightens = startsDark === (order % 2 === 0)
    const { share, ms } = (brightens && tail) || { share: 0, ms: 1 }
    const pace = length / (brightens ? riseMs : fallMs)
    const progress = (sinceMs) => shape(pace * sinceMs) * (1 - share * Math.exp(-sinceMs / ms))
    const atMs = leadMs + order * holdMs
    return { atMs, level: brightens ? 1 : dark, brightens, progress, trueMs: tenToNinety(progress) }
  })
}

/** The samples, by way of the backlight, the amplifier, the scope's input, its noise and its converter. */
export function captureOf(recipe) {
  const { hz, pwm, ripple, rail, couplingMs, noise, quantum, gain, offset, phase } = recipe
  const changes = changesOf(recipe)
  const hiss = gaussian(recipe.seed)
  let light = recipe.startsDark ? recipe.dark : 1
  let [from, passed] = [light, 0]
  let blocked = Math.min(rail, light) * (pwm ? pwm.duty + (1 - pwm.duty) * pwm.floor : 1)
  const length = Math.round(((recipe.leadMs + recipe.edges * recipe.holdMs) * hz) / 1000)
  const values = new Float32Array(length).map((_, index) => {
    const nowMs = (1000 * index) / hz
    if (nowMs >= changes[passed]?.atMs) [from, passed] = [light, passed + 1]
    const change = changes[passed - 1]
    if (change) light = from + (change.level - from) * change.progress(nowMs - change.atMs)
    const wave = ripple.peak * Math.sin(2 * Math.PI * ((ripple.hz * index) / hz + phase))
    const lit = !pwm || ((pwm.hz * index) / hz + 7 * phase) % 1 < pwm.duty ? 1 : pwm.floor
    const sensed =
      Math.min(rail, lit * light * (ripple.added ? 1 : 1 + wave)) + (ripple.added ? wave / 2 : 0)
    if (couplingMs) blocked += (sensed - blocked) * (1 - Math.exp(-1000 / hz / couplingMs))
    const volts = sensed + (couplingMs ? -blocked : offset) + noise * hiss()
    return gain * (quantum ? quantum * Math.round(volts / quantum) : volts)
  })
  return { signal: { startS: 0, intervalS: 1 / hz, values }, changes }
}

/** Whether a capture had a time judged that is over 10 % and 0.5 ms out, and whether all were judged. */
export function outcomeOf(seed) {
  const recipe = recipeOf(seed)
  const { signal, changes } = captureOf(recipe)
  const edges = findEdges(signal)
  const isOut = ({ timing, before, after }) => {
    const change = changes.findLast(({ atMs }) => atMs <= 1000 * timing.at90S)
    const errorMs = Math.abs(timing.timeMs - change?.trueMs)
    const sameWay = (after - before) * recipe.gain > 0 === change?.brightens
    return !sameWay || errorMs > Math.max(0.5, 0.1 * change.trueMs)
  }
  const timed = edges.filter(({ timing }) => timing)
  const judged = timed.filter((edge) => doubtsOf(edge).length === 0)
  return {
    recipe,
    changes,
    edges,
    sound: recipe.faults.length === 0,
    wrong: judged.some(isOut),
    shownWrong: timed.some(isOut),
    allJudged: judged.length === changes.length
  }
}

/** The seeds of the captures that were judged wrongly, and the share of each kind that was judged. */
export function sweep(count) {
  const outcomes = Array.from({ length: count }, (_, index) => {
    const { sound, wrong, allJudged } = outcomeOf(index + 1)
    return { seed: index + 1, sound, wrong, allJudged }
  })
  const judgedPercent = (some) =>
    (100 * some.filter(({ allJudged }) => allJudged).length) / some.length
  return {
    wrongSeeds: outcomes.filter(({ wrong }) => wrong).map(({ seed }) => seed),
    soundPercent: judgedPercent(outcomes.filter(({ sound }) => sound)),
    faultyPercent: judgedPercent(outcomes.filter(({ sound }) => !sound))
  }
}
