// The `usb` package gives every failure the same code, so these go by the wording of version 3.1.
import { BenchError, messageOf } from '@shared/errors'
import type { BenchFault } from '@shared/errors'
import { resourcePath } from '../../../support/paths'
import { usbIds, usbName } from './bus'
import type { UsbDescription } from './bus'

const STALL = /stall/i
/** Windows's failures come as numbers. It denies access (5) to a device that is open elsewhere. */
const WINDOWS_BUSY = /\(error (5|32)\)/
const WINDOWS_GONE = /\(error (2|433|1167)\)/
const NOT_WINUSB = /incompatible driver|determine driver|path for WinUSB|DeviceInterfaceGUID/i

/** The package reads names with each configuration, and a suspended device does not give them. */
export const isNameUnread = (error: unknown): boolean => messageOf(error).includes('getString')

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
  if (/disconnected|device not found|no such device/i.test(cause) || WINDOWS_GONE.test(cause))
    return ['disconnected', 'was unplugged. Plug it in again.']
  if (/permission/i.test(cause))
    return ['permission', `may not be opened by this user. ${permissionFix(platform)}`]
  if (NOT_WINUSB.test(cause))
    return [
      'unsupported',
      `is not bound to the WinUSB driver. In Zadig, choose Options > List All Devices, pick ${usbIds(device)} and replace its driver with WinUSB.`
    ]
  if (/busy|exclusive access|already claimed/i.test(cause) || WINDOWS_BUSY.test(cause))
    return [
      'busy',
      'is held by another program or driver. Close any other Panelbench window or command and the maker’s own software, then try again.'
    ]
  if (platform === 'win32' && isNameUnread(cause))
    return [
      'protocol',
      'does not wake up. Unplug it and plug it in again, and turn off "USB selective suspend" in the power options.'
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
