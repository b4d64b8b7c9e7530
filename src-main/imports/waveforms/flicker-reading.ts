import { InputError } from '@shared/errors'
import {
  OUT_OF_RANGE,
  atFlickerRate,
  doubtOf,
  measureFlicker,
  shortcomingOf
} from '../../analysis/flicker'
import { cut, signalOf } from '../../analysis/signal'
import { FLICKER_STEP } from '../../checks/photodiode/flicker'
import { traceReading } from '../../checks/photodiode/traces'
import type { Imported } from '../imported'
import type { Capture, CaptureChannel } from './capture'

const FLICKER_S = 2

const noUse = ({ name }: Capture, why: string) =>
  new InputError(
    `${name} holds no transition of light. ${why} For a power sequence, say which channel is which signal, as in --signals vdd=CH1,video=CH2.`
  )

/** The only channel of a capture with no transition, if it can be light. */
export function steadyChannelOf(capture: Capture, channels: CaptureChannel[]): CaptureChannel {
  const [only, second] = channels
  if (!only || only.logic || only.record)
    throw noUse(capture, 'It has no steady light from which to take flicker.')
  if (second) throw noUse(capture, "For flicker, name the photodiode's channel with --channel.")
  return only
}

/** Flicker from a capture of steady light, or the reason why its figure would not be the panel's. */
export function flickerReading(capture: Capture, channel: CaptureChannel): Imported {
  const whole = signalOf(capture, channel)
  const raw = cut(whole, whole.startS, whole.startS + FLICKER_S)
  const shortcoming = shortcomingOf(raw)
  if (shortcoming) throw noUse(capture, shortcoming)
  const signal = atFlickerRate(raw)
  const flicker = measureFlicker(signal)
  if (!flicker)
    throw noUse(
      capture,
      'It has no steady light from which to take flicker: it swings through zero. Set DC coupling, and zero the sensor in the dark.'
    )
  const reason = channel.clipped ? OUT_OF_RANGE : doubtOf(raw, flicker)
  const value = reason
    ? { kind: 'error' as const, reason }
    : traceReading(signal, `the picture in ${capture.name}`, false)
  const used = raw.values.length < whole.values.length ? `its first ${FLICKER_S} s were` : 'was'
  return {
    readings: [{ stepId: FLICKER_STEP, title: 'Flicker', source: capture.name, value }],
    notes: [
      `${capture.name} holds no transition, and ${used} used for flicker. Its sensor was taken to read zero in the dark.`
    ]
  }
}
