import type { Series } from '@shared/charts/figure'
import type { ReadingValue, Trace } from '@shared/runs/reading'
import { explainFlags } from '../../analysis/edges/edge'
import type { Edge } from '../../analysis/edges/edge'
import { measureEdge } from '../../analysis/edges/measure'
import { signalOf, thin } from '../../analysis/signal'
import type { Signal } from '../../analysis/signal'

/** The channel name of an edge whose direction, to dark or to light, is only a guess. */
export const UNSIGNED = 'light, sign unknown'
const PLOT_POINTS = 700

export function traceReading(signal: Signal, name: string, clipped: boolean): ReadingValue {
  const values = Array.from(signal.values, (value) => Number(value.toPrecision(7)))
  const { startS, intervalS } = signal
  return { kind: 'trace', trace: { startS, intervalS, channels: [{ name, values, clipped }] } }
}

/** Rails were looked for in the raw samples. In stored means of them, one steady code would pass for one. */
const measureStored = (signal: Signal, clipped: boolean): Edge =>
  measureEdge(signal, clipped ? { clipped } : { rails: {} })

/** Keeps the very samples that were measured, so that scoring the run gives the same time. */
export function edgeReading(edge: Edge, signKnown = true): ReadingValue {
  const clipped = edge.flags.includes('clipped')
  // What the rest of the capture showed to be wrong may not show in this part of it.
  const again = edge.timing ? edge : measureStored(edge.signal, clipped)
  if (!edge.timing && (again.timing || edge.flags.some((flag) => !again.flags.includes(flag))))
    return { kind: 'error', reason: `The capture is flagged ${explainFlags(edge.flags)}.` }
  return traceReading(edge.signal, signKnown ? 'light' : UNSIGNED, clipped)
}

/** A run is scored again after every reading, and its traces never change. */
export function oncePerTrace<T>(measure: (signal: Signal, clipped: boolean) => T) {
  const known = new WeakMap<Trace, T>()
  return (trace: Trace | undefined): T | undefined => {
    const channel = trace?.channels[0]
    if (!trace || !channel || channel.values.length < 2) return undefined
    if (!known.has(trace))
      known.set(trace, measure(signalOf(trace, channel), Boolean(channel.clipped)))
    return known.get(trace)
  }
}

export const edgeOf = oncePerTrace(measureStored)

/** A signal against milliseconds, thinned for drawing. */
export function seriesOf(name: string, signal: Signal): Series {
  const { startS, intervalS, values } = thin(signal, PLOT_POINTS)
  return {
    name,
    x: Array.from(values, (_, index) => 1000 * (startS + index * intervalS)),
    y: Array.from(values)
  }
}
