import type { Samples, ScopeState, Window } from '../dialect'
import { nextStep } from '../dialect'

export const STATES: Record<string, ScopeState> = {
  ARM: 'filling',
  AUTO: 'filling',
  ROLL: 'filling',
  READY: 'waiting',
  "TRIG'D": 'triggered',
  STOP: 'stopped',
  FSTOP: 'stopped'
}

/**
 * The sign of the trigger delay differs between Siglent's firmwares, so the trigger stays in the
 * middle, and the record is made long enough on both sides of it.
 */
export const scaleAroundTriggerS = ({ startS, endS }: Window, divisions: number): number =>
  nextStep((2 * Math.max(-startS, endS)) / divisions)

/** Two neighbouring channels share a converter and its memory. */
export const sharesMemory = (channels: number[]): boolean =>
  [1, 3].some((first) => channels.includes(first) && channels.includes(first + 1))

export const depthName = (depth: number): string =>
  depth < 1e6 ? `${depth / 1e3}k` : `${depth / 1e6}M`

export function toSamples(
  codes: Buffer,
  intervalS: number,
  toVolts: (code: number) => number
): Samples {
  const signed = new Int8Array(codes.buffer, codes.byteOffset, codes.length)
  return {
    startS: (-codes.length * intervalS) / 2,
    intervalS,
    volts: new Float32Array(signed).map(toVolts),
    rangeV: [toVolts(-127), toVolts(127)]
  }
}
