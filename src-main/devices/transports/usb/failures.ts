// The `usb` package gives every failure the same code, so these go by the wording of version 3.1.
import { BenchError, messageOf } from '@shared/errors'
import type { BenchFault } from '@shared/errors'
import { resourcePath } from '../../../support/paths'
import { usbIds, usbName } from './bus'
import type { UsbDescription } from './bus'

const STALL = /stall/i

export function permissionFix(platform: NodeJS.Platform): string {
  if (platform !== 'linux') return 'Close any other program that uses it, then try again.'
  // In a packaged app the rules lie beside the archive, where `cp` can reach them.
  const rules = resourcePath('udev', '70-panelbench.rules').replace('app.asar', 'app.asar.unpacked')
  return `Run: sudo cp "${rules}" /etc/udev/rules.d/ && sudo udevadm control --reload, then unplug it and plug it in again.`
}

function diagnose(
  device: UsbDescription,
  cause: string,
  platform: NodeJS.Platform
): [BenchFault, string] {
  if (/disconnected|device not found|no such device/i.test(cause))
    return ['disconnected', 'was unplugged. Plug it in again.']
  if (/permission|access is denied/i.test(cause))
    return ['permission', `may not be opened by this user. ${permissionFix(platform)}`]
  if (/incompatible driver|winusb/i.test(cause))
    return [
      'unsupported',
      `is not bound to the WinUSB driver. In Zadig, choose Options > List All Devices, pick ${usbIds(device)} and replace its driver with WinUSB.`
    ]
  if (/busy|exclusive access|already claimed/i.test(cause))
    return [
      'busy',
      'is held by another program or driver. Close any other Panelbench window or command and the maker’s own software, then try again.'
    ]
  if (/cancelled|timed out/i.test(cause))
    return ['timeout', 'did not answer in time. Unplug it and plug it in again, without a hub.']
  if (STALL.test(cause))
    return ['protocol', 'refused a request. Unplug it and plug it in again to restart it.']
  return ['protocol', `failed (${cause}). Try another cable or port, without a hub.`]
}

/** Turns a failure of the `usb` package into its cause and fix. */
export function usbFailure(
  device: UsbDescription,
  error: unknown,
  platform = process.platform
): BenchError {
  if (error instanceof BenchError) return error
  const [fault, text] = diagnose(device, messageOf(error), platform)
  return new BenchError(fault, `${usbName(device)} ${text}`, { cause: error })
}

/** True when the device itself refused the transfer, which some protocols use to say "no". */
export const isStall = (error: unknown): boolean =>
  error instanceof BenchError && STALL.test(messageOf(error.cause))
