// What holds for every kind of output.
import { setTimeout as delay } from 'node:timers/promises'
import { BenchError } from '@shared/errors'
import type { Frame } from '@shared/patterns/frame'
import type { Identity } from '../device'

const REPLUG_POLL_MS = 200
/** A device is listed before the system has set its permissions and bound its driver. */
const TRIES_ONCE_BACK = 15

type Size = Pick<Frame, 'width' | 'height'>

export function requireSize(frame: Frame, mode: Size | undefined): void {
  if (!mode) throw new Error('A mode must be set before a picture is shown.')
  if (frame.width !== mode.width || frame.height !== mode.height)
    throw new Error(
      `The picture is ${frame.width}x${frame.height}, and the mode is ${mode.width}x${mode.height}.`
    )
}

export function preloadedFrame(pair: readonly [Frame, Frame] | undefined, index: 0 | 1): Frame {
  if (!pair) throw new Error('Two pictures must be preloaded before a flip.')
  return pair[index]
}

export const noBacklight = ({ model }: Identity): BenchError =>
  new BenchError('unsupported', `${model} cannot dim the backlight. Dim it at its own supply.`)

/** Tries until the device is back. It polls, since hot-plug events need a running udev. */
export async function untilBack(restore: () => Promise<void>, signal: AbortSignal): Promise<void> {
  for (let failures = 0; ;) {
    signal.throwIfAborted()
    try {
      return await restore()
    } catch (error) {
      if (!(error instanceof BenchError)) throw error
      if (error.fault !== 'disconnected' && ++failures === TRIES_ONCE_BACK) throw error
    }
    await delay(REPLUG_POLL_MS, undefined, { signal })
  }
}
