import type { Frame } from '@shared/patterns/frame'
import type { Timing } from '@shared/timing/timing'
import type { UsbDevice, UsbInterface } from '../transports/usb/bus'
import type { UsbLink } from '../transports/usb/link'
import type { OutputCapabilities } from './output'

/** One connection to a USB display adapter. It gets one call at a time, and none after a failure. */
export interface Adapter {
  readonly capabilities: OutputCapabilities
  /** Sets the mode and draws the whole frame. */
  start(timing: Timing, frame: Frame): Promise<void>
  /** Sends what changed. Even with no change it reaches the device, so an unplug is noticed. */
  draw(frame: Frame): Promise<void>
  /** Makes later draws of the frame now shown and of this one as quick as they can be. */
  prepare(other: Frame): Promise<void>
  stop(): Promise<void>
  readEdid(): Promise<Uint8Array | undefined>
  setBacklight?(percent: number): Promise<void>
}

/** A family of USB display adapters. */
export interface AdapterDriver {
  readonly title: string
  readonly vendorIds: readonly number[]
  recognizes(device: UsbDevice): boolean
  /** The interface to claim. Throws a BenchError for a member that cannot be driven. */
  interfaceOf(device: UsbDevice): UsbInterface
  /** `afterFailure`: a transfer to it has failed, and it has not been replugged since. */
  connect(link: UsbLink, afterFailure: boolean): Promise<Adapter>
  /** The bulk bytes that put a frame up on a fresh adapter. */
  wireBytes(timing: Timing, frame: Frame): Uint8Array
}

/** Sends each piece while the next is being encoded. */
export async function sendOverlapped<Piece>(
  pieces: Iterable<Piece>,
  send: (piece: Piece) => Promise<void>
): Promise<void> {
  let inFlight: Promise<void> | undefined
  try {
    for (const piece of pieces) {
      await inFlight
      inFlight = send(piece)
    }
  } finally {
    await inFlight
  }
}
