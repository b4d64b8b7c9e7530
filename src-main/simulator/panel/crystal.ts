import { clamp } from 'es-toolkit'
import type { Frame } from '@shared/patterns/frame'
import { byteToLevel, pixelAt, topLevel } from '@shared/patterns/frame'
import type { Angle } from '@shared/runs/prompt'
import type { Position } from '@shared/spec/positions'
import { meanOf } from '../../analysis/signal'
import { limitFor, limitsFor } from './build'
import type { Build } from './build'
import { healthyValue, variedValue } from './healthy'

const GAMMA = 2.2
/** The side of the spot that a sensor sees, in pixels. */
const SPOT_PX = 8
const LINE_SAMPLES = 32
/** An exponential takes this many time constants from 10 to 90 %. */
const TEN_TO_NINETY = Math.log(9)

function timeConstantsMs(build: Build): { darken: number; brighten: number } {
  const limit = (edge: string) => limitFor(build, 'response', (method) => method.edge === edge)
  const [darken, brighten, sum, gray] = [
    'white-to-black',
    'black-to-white',
    'sum',
    'gray-mean'
  ].map(limit)
  const totalMs = healthyValue(sum, 2 * healthyValue(gray, 8))
  const darkenMs = healthyValue(darken, 0.4 * totalMs)
  const brightenMs = healthyValue(brighten, Math.max(totalMs - darkenMs, 0.2 * totalMs))
  const bothMs = darkenMs + brightenMs
  // Both edges scale together. These are the scales at which each limit is reached.
  const reached = [
    (darken?.max ?? Infinity) / darkenMs,
    (brighten?.max ?? Infinity) / brightenMs,
    (sum?.max ?? Infinity) / bothMs,
    (gray?.max ?? Infinity) / (bothMs / 2)
  ].filter(Number.isFinite)
  const healthy = Math.min(sum ? totalMs / bothMs : 1, ...reached.map((scale) => 0.9 * scale))
  const fit = build.has('slow') ? 1.6 * Math.max(1.5 * healthy, ...reached) : healthy
  const scale = (fit * (1 + 0.04 * build.vary())) / TEN_TO_NINETY
  return { darken: darkenMs * scale, brighten: brightenMs * scale }
}

function contrastOf(build: Build): number {
  const limit = limitFor(build, 'contrast')
  const healthy = variedValue(limit, healthyValue(limit, 600), 0.03, build.vary())
  return build.has('light-leak') ? 0.5 * (limit?.min ?? healthy / 2) : healthy
}

/** The liquid crystal: how codes become transmission, over time and by angle. */
export function createCrystal(build: Build) {
  const { spec } = build
  const contrast = contrastOf(build)
  const allowedPercent = limitFor(build, 'crosstalk')?.max ?? 4
  const crosstalkPercent = allowedPercent * (build.has('crosstalk') ? 2 : 0.3 + 0.1 * build.vary())
  const transmit = (byte: number) => (byteToLevel(byte, spec.depthBits) / topLevel(spec)) ** GAMMA

  function transmissions(frame: Frame, at: Position): number[] {
    const within = (fraction: number, size: number) =>
      clamp(Math.round(fraction * size - SPOT_PX / 2), 0, Math.max(0, size - SPOT_PX))
    const [left, top] = [within(at.x, frame.width), within(at.y, frame.height)]
    const spot = Array.from({ length: SPOT_PX ** 2 }, (_, index) =>
      pixelAt(frame, left + (index % SPOT_PX), top + Math.floor(index / SPOT_PX))
    )
    const own = meanOf(spot.map((pixel) => pixel[1]))
    const along = (pixelOf: (share: number) => number) =>
      meanOf(
        Array.from({ length: LINE_SAMPLES }, (_, index) => pixelOf((index + 0.5) / LINE_SAMPLES))
      )
    const column = along((share) => pixelAt(frame, left, Math.floor(share * frame.height))[1])
    const row = along((share) => pixelAt(frame, Math.floor(share * frame.width), top)[1])
    // Half a column of black under mid grey gives the panel's whole crosstalk; rows couple less.
    const pull = (own - column + 0.6 * (own - row)) / 64
    const gain = 1 + (crosstalkPercent / 100) * pull
    return [0, 1, 2].map(
      (channel) => gain * meanOf(spot.map((pixel) => transmit(pixel[channel] ?? 0)))
    )
  }

  /** White's share of its value on the normal, and the contrast, seen from an angle. */
  function fromAngle({ horizontalDeg, verticalDeg }: Angle) {
    const sideways = Math.abs(horizontalDeg) >= Math.abs(verticalDeg)
    const degrees = Math.hypot(horizontalDeg, verticalDeg)
    const horizontal = horizontalDeg < 0 ? 'left' : 'right'
    const vertical = verticalDeg < 0 ? 'down' : 'up'
    const direction = sideways ? horizontal : vertical
    const axis = sideways ? 'horizontal' : 'vertical'
    const halfDegs = limitsFor(build, 'half-luminance', (method) => method.axis === axis).map(
      (half) => healthyValue(half, 45) / (half.method.span === 'full' ? 2 : 1)
    )
    const halfDeg = halfDegs.length > 0 ? Math.max(...halfDegs) : 45
    const fallTo = (threshold: number, atDeg: number) =>
      contrast * (threshold / contrast) ** ((degrees / atDeg) ** 1.3)
    const contrasts = limitsFor(build, 'viewing', (method) => method.direction === direction).map(
      (viewing) => fallTo(viewing.method.contrast, healthyValue(viewing, 45))
    )
    return {
      share: Math.max(0.02, 0.5 ** ((degrees / halfDeg) ** 2)),
      contrast: Math.max(1.5, ...(contrasts.length > 0 ? contrasts : [fallTo(10, 45)]))
    }
  }

  return { contrast, timeConstantsMs: timeConstantsMs(build), transmissions, fromAngle }
}
