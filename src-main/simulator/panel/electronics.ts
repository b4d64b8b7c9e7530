import { limitsOf, magnitudeOf } from '@shared/spec/limits'
import { controlLinesOf, isLowWhenRunning } from '@shared/spec/signals'
import { mainRail } from '../../benches/sequence-gaps'
import { limitFor } from './build'
import type { Build } from './build'
import type { Carrier } from './carrier'
import { healthyValue, narrowest } from './healthy'

const LOGIC_V = 3.3
const INRUSH_MS = 1.5
const UNSTATED_LOAD_MA = 300

const sine = (hz: number, timeMs: number) => Math.sin((2 * Math.PI * hz * timeMs) / 1000)

/** From -1 to 1: the load's slow swing, with the converter's switching on top. */
const ripple = (timeMs: number) => 0.85 * sine(240, timeMs) + 0.15 * sine(17_000, timeMs)

/** What a rail draws on black, where it draws most, and the least that its limits let it. */
function loadMa(build: Build, rail: string, volts: number): { full: number; least: number } {
  const loads = limitsOf(build.spec, 'supply').filter(
    ({ method }) => method.rail === rail && ['current', 'power'].includes(method.quantity)
  )
  const inMode = loads.filter((limit) => limit.mode === build.mode)
  const stated = (inMode.length > 0 ? inMode : loads).map((limit) => {
    const { min, typ, max, method } = magnitudeOf(limit)
    const toMa = (value?: number) =>
      value && value * (method.quantity === 'power' ? 1000 / Math.abs(volts) : 1)
    return { min: toMa(min), typ: toMa(typ), max: toMa(max) }
  })
  const range = narrowest(stated)
  const lowest = Math.min(...stated.map((limit) => healthyValue(limit, NaN) || Infinity))
  const underEveryMax = Number.isFinite(lowest) ? lowest : UNSTATED_LOAD_MA
  const usual = range?.min ? healthyValue(range, 0) : underEveryMax
  const least = range?.min ? (range.min + usual) / 2 : 0
  if (!build.has('overcurrent') || rail !== mainRail(build.spec)) return { full: usual, least }
  return { full: 1.35 * Math.max(usual, ...stated.map(({ max = 0 }) => max)), least }
}

/** The currents that the panel draws, and the voltages on its pins. */
export function createElectronics(build: Build, carrier: Carrier) {
  const spread = 0.97 + 0.03 * build.vary()
  const pwm = (quantity: string, fallback: number) =>
    healthyValue(
      limitFor(build, 'pwm', (method) => method.quantity === quantity),
      fallback
    )
  const lamp = (quantity: string, fallback: number) =>
    healthyValue(
      limitFor(build, 'lamp', (method) => method.quantity === quantity),
      fallback
    )
  const supplied = (rail: string, quantity: string, fallback: number) =>
    healthyValue(
      limitFor(build, 'supply', (m) => m.rail === rail && m.quantity === quantity),
      fallback
    )
  const [pwmHz, dutyPercent] = [pwm('frequency', 1000), pwm('duty', 80)]
  const [lampHz, lampMa] = [lamp('frequency', 55) * 1000, lamp('current', 6)]

  /** `darkness` runs from 0 on white to 1 on black, which a normally white panel must drive hardest. */
  function amps(rail: string, volts: number, darkness: number): number {
    const { full, least } = loadMa(build, rail, volts)
    return Math.max(least, spread * full * (0.85 + 0.15 * darkness)) / 1000
  }

  /** A pin's voltage over time; for a name ending in `.current`, amps. */
  function signalOf(name: string, railVolts: (rail: string) => number): (timeMs: number) => number {
    const [pin = '', current] = name.split('.')
    if (pin === 'lamp')
      return (timeMs) => {
        const wave = sine(lampHz, timeMs)
        const amplitude = (carrier.level('backlight', timeMs) * lampMa * Math.SQRT2) / 1000
        return amplitude * wave * (1 + 0.01 * wave)
      }
    if (pin === 'pwm')
      return (timeMs) => {
        const phaseMs = carrier.onForMs('pwm', timeMs) ?? timeMs
        const high = ((phaseMs * pwmHz) / 1000) % 1 < dutyPercent / 100
        return high ? LOGIC_V * carrier.level('pwm', timeMs) : 0
      }
    const volts = railVolts(pin)
    // Such a line is pulled up to the main rail until the board lets the panel run.
    if (controlLinesOf(build.spec).some((line) => line.id === pin && isLowWhenRunning(line)))
      return (timeMs) =>
        LOGIC_V * carrier.level(mainRail(build.spec), timeMs) * (1 - carrier.level(pin, timeMs))
    if (volts === 0) return (timeMs) => LOGIC_V * carrier.level(pin, timeMs)
    if (current) {
      const [steady, peak] = [amps(pin, volts, 1), supplied(pin, 'inrush', 900) / 1000]
      return (timeMs) => {
        const age = (carrier.onForMs(pin, timeMs) ?? 0) / INRUSH_MS
        const surge = Math.max(0, peak - steady) * age * Math.exp(1 - age)
        return steady * carrier.level(pin, timeMs) + surge
      }
    }
    const rippleV = supplied(pin, 'ripple', 40) / 2000
    return (timeMs) => carrier.level(pin, timeMs) * (volts + rippleV * ripple(timeMs))
  }

  return { amps, signalOf }
}
