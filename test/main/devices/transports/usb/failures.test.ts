import { expect, it } from 'vitest'
import { usbFailure } from '@main/devices/transports/usb/failures'

const DEVICE = { vendorId: 0x17e9, productId: 0x0360, interfaces: [] }

it.each([
  ['open error: permission denied (errno 13)', 'linux', 'permission', '70-panelbench.rules'],
  ['open error: permission denied', 'win32', 'permission', 'Close any other program'],
  ['claimInterface error: interface is busy (errno 16)', 'linux', 'busy', 'another program'],
  ['incompatible driver is installed for this device', 'win32', 'unsupported', 'Zadig'],
  ['claimInterface error: failed to open device (error 5)', 'win32', 'busy', 'another program'],
  ['claimInterface error: failed to open device (error 32)', 'win32', 'busy', 'another program'],
  ['failed to open device (error 2)', 'win32', 'disconnected', 'Plug it in again'],
  ['failed to initialize WinUSB (error 5)', 'win32', 'busy', 'another program'],
  ['failed to initialize WinUSB (error 31)', 'win32', 'protocol', 'another cable'],
  ['could not determine driver for interface', 'win32', 'unsupported', 'Zadig'],
  ['failed to find device path for WinUSB device', 'win32', 'unsupported', 'Zadig'],
  ['getString error: unknown (error 31)', 'win32', 'protocol', 'selective suspend'],
  ['open error: failed to open device (errno 5)', 'linux', 'protocol', 'another cable'],
  ['transferOut error: Disconnected', 'linux', 'disconnected', 'Plug it in again'],
  ['open error: device not found (errno 2)', 'linux', 'disconnected', 'Plug it in again'],
  ['transferOut error: Cancelled', 'linux', 'timeout', 'did not answer'],
  ['controlTransferIn error: endpoint stalled', 'darwin', 'protocol', 'refused'],
  ['transferOut error: Fault', 'linux', 'protocol', 'another cable']
])('names the fix for "%s" on %s', (cause, platform, fault, fix) => {
  const error = usbFailure(DEVICE, new Error(cause), platform)
  expect(error.fault).toBe(fault)
  expect(error.message).toContain('USB device 17e9:0360')
  expect(error.message).toContain(fix)
})
