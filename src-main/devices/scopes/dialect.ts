import { range } from 'es-toolkit'
import type { CaptureSetup } from './scope'

export type Trigger = NonNullable<CaptureSetup['trigger']>

/** The stretch of time that must be captured, with the trigger at 0, and how finely. */
export interface Window {
  startS: number
  endS: number
  /** The longest sample interval that will do. */
  intervalS: number
}

export interface Vertical {
  voltsPerDivision: number
  /** The voltage at the middle of the screen. */
  centerV: number
}

/** One channel's samples. They cover the window, and may reach beyond it. */
export interface Samples {
  startS: number
  intervalS: number
  volts: Float32Array
  /** Samples at or beyond these are at the ends of the converter's range. */
  rangeV: readonly [number, number]
}

/** `filling` is the time before a trigger can be taken; `waiting`, when it can. */
export type ScopeState = 'filling' | 'waiting' | 'triggered' | 'stopped'

/** The commands of one family of scopes. The order of a capture is the same for all. */
export interface ScopeDialect {
  channelCount: number
  /** Undoes whatever a user left on, shows only these channels, and leaves the scope running. */
  prepare(channels: CaptureSetup['channels']): Promise<void>
  /** Gives what the scope took, since it limits both settings without complaint. */
  setVertical(channel: number, vertical: Vertical): Promise<Vertical>
  /** Gives the length of the whole record in seconds. */
  setHorizontal(window: Window, channels: number[]): Promise<number>
  setTrigger(trigger: Trigger): Promise<void>
  arm(): Promise<void>
  state(): Promise<ScopeState>
  forceTrigger(): Promise<void>
  read(channel: number, window: Window): Promise<Samples>
}

/** The next value of the 1, 2, 5 sequence that knobs step through. */
export function nextStep(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value))
  const step = [1, 2, 5].find((factor) => factor * decade >= value * (1 - 1e-9)) ?? 10
  return Number((step * decade).toPrecision(1))
}

/** The first of the rising depths that is fine enough, or the deepest. */
export const depthFor = (depths: number[], recordS: number, window: Window): number =>
  depths.find((depth) => recordS / depth <= window.intervalS * (1 + 1e-9)) ?? Math.max(...depths)

/** The samples of a record that lie in the window: from `first`, up to but not including `end`. */
export function indexesIn(
  window: Window,
  record: { startS: number; intervalS: number; count: number }
): { first: number; end: number } {
  const index = (timeS: number) => Math.round((timeS - record.startS) / record.intervalS)
  return {
    first: Math.max(0, index(window.startS)),
    end: Math.min(record.count, index(window.endS))
  }
}

/** Most makers end the model number with the count of channels: DS1054Z, DSO-X 2002A. */
export const channelCountOf = (model: string): number => (/\d{2}2(?!\d)/.test(model) ? 2 : 4)

export const allChannels = (count: number): number[] => range(1, count + 1)

export const scpiNumber = (value: number): string => value.toExponential(6).toUpperCase()
