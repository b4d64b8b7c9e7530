import { startSpotread } from '../devices/meters/spotread/program'
import type { StartSpotread } from '../devices/meters/spotread/program'
import type { DisplayHost } from '../devices/outputs/display/host'
import { openSerial } from '../devices/transports/serial'
import { connectTcp } from '../devices/transports/tcp'
import type { UsbBus } from '../devices/transports/usb/bus'
import { nativeUsbBus } from '../devices/transports/usb/native'
import type { ConnectTcp, OpenSerial } from '../devices/transports/wire'
import { systemClock } from '../support/clock'
import type { Clock } from '../support/clock'

/** Everything through which a bench reaches its devices. The simulator plugs in here. */
export interface Wires {
  usb: UsbBus
  displays?: DisplayHost
  clock: Clock
  openSerial: OpenSerial
  connectTcp: ConnectTcp
  /** The virtual bench has none. */
  startSpotread?: StartSpotread
}

export const systemWires = (displays?: DisplayHost): Wires => ({
  usb: nativeUsbBus(),
  displays,
  clock: systemClock,
  openSerial,
  connectTcp,
  startSpotread
})
