import type { Trace } from '@shared/runs/reading'
import type { Spec } from '@shared/spec/schema'
import { controlLinesOf } from '@shared/spec/signals'
import { drivenWhileOff } from '../../analysis/switching/driven'
import type { Driven } from '../../analysis/switching/driven'
import type { Disturbance, Interval } from '../../analysis/switching/line'
import { mainRail } from '../../benches/sequence-gaps'
import { durationMs, lineOf } from './sequence-edges'

/** The panel's inputs, which must be low or floating while it has no power. */
export const inputsOf = (spec: Spec): string[] => [
  'video',
  'backlight',
  'pwm',
  ...controlLinesOf(spec).map(({ id }) => id)
]

const MOST_NAMED = 4

/** A disturbance as people are told of it. */
export interface Named extends Interval {
  signal: string
  kind: Disturbance['kind']
  /** A few words for a plot. */
  label: string
  sentence: string
}

export const atMs = (timeS: number): string => (timeS * 1000).toFixed(1)

export const drivenInputs = (spec: Spec, trace: Trace): (Driven & { signal: string })[] =>
  inputsOf(spec).flatMap((signal) => {
    const [rail, line] = [lineOf(spec, trace, mainRail(spec)), lineOf(spec, trace, signal)]
    const driven = rail && line && drivenWhileOff(rail, line)
    return driven ? [{ ...driven, signal }] : []
  })

function describe(signal: string, seen: Disturbance, feeders: string[]): [string, string] {
  const volts = `${+seen.volts.toFixed(seen.kind === 'spike' ? 2 : 1)} V`
  const when = `for ${+durationMs(seen).toPrecision(3)} ms at ${atMs(seen.fromS)} ms`
  switch (seen.kind) {
    case 'sag':
      return [`${signal} sags to ${volts}`, `${signal} sags to ${volts} ${when}.`]
    case 'rebound':
      return [`${signal} rebounds to ${volts}`, `${signal} rebounds to ${volts} ${when}.`]
    case 'false start':
      return [`False start of ${signal}`, `${signal} makes a false start to ${volts} ${when}.`]
    case 'blip':
      return [`Blip of ${signal}`, `There is a blip of ${signal} ${when}.`]
    case 'dropout':
      return [`${signal} drops out`, `${signal} drops out ${when}.`]
    case 'spike':
      return [
        `Blip of ${signal}, one sample`,
        `One sample of ${signal}, ${volts} at ${atMs(seen.fromS)} ms, is noise or a very short blip, and is left out.`
      ]
    case 'rest':
      return feeders.length > 0
        ? [
            `${signal} back-fed to ${volts}`,
            `${signal} is back-fed through the inputs: it stays at ${volts} ${when}, with ${feeders.join(' and ')} driven.`
          ]
        : [
            `${signal} stays at ${volts}`,
            `${signal} stays at ${volts} ${when}. It does not discharge, or is back-fed through a line that was not probed.`
          ]
  }
}

/** The disturbances of a capture in their order, with lone samples last. */
export function disturbancesIn(spec: Spec, trace: Trace): Named[] {
  const feeding = drivenInputs(spec, trace).filter(
    ({ fedBackV, drivenS, doubt }) => fedBackV !== undefined && drivenS > 0 && !doubt
  )
  return trace.channels
    .flatMap(({ name: signal }) =>
      (lineOf(spec, trace, signal)?.disturbances ?? []).map((seen): Named => {
        const feeders = feeding
          .filter(
            ({ fromS, toS }) => signal === mainRail(spec) && fromS < seen.toS && toS > seen.fromS
          )
          .map((input) => input.signal)
        const [label, sentence] = describe(signal, seen, feeders)
        return { signal, kind: seen.kind, fromS: seen.fromS, toS: seen.toS, label, sentence }
      })
    )
    .sort((a, b) => Number(a.kind === 'spike') - Number(b.kind === 'spike') || a.fromS - b.fromS)
}

export const firstNamed = (all: Named[]): Named[] => all.slice(0, MOST_NAMED)

export function inSentences(all: Named[]): string {
  const more = all.length > MOST_NAMED ? [`There are ${all.length - MOST_NAMED} more.`] : []
  return [...firstNamed(all).map(({ sentence }) => sentence), ...more].join(' ')
}
