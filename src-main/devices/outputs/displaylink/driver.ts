// DisplayLink DL-1x0 and DL-1x5, after DisplayLink's libdlo and Linux's udl driver.
import { BenchError, InputError } from '@shared/errors'
import { usbName, VENDOR_CLASS } from '../../transports/usb/bus'
import type { UsbLink } from '../../transports/usb/link'
import { sendOverlapped } from '../adapter'
import type { Adapter, AdapterDriver } from '../adapter'
import { modeObstacle } from '../output'
import type { OutputCapabilities } from '../output'
import { PADDING } from './commands'
import { DisplayLinkEncoder, encodePowerDown, MAX_PIXELS } from './encoder'
import { CLOCK_STEP_KHZ } from './registers'
import { readEdid, readPixelLimit, selectUnscrambledChannel } from './requests'

const VENDOR_ID = 0x17e9

const CAPABILITIES: OutputCapabilities = {
  format: 'RGB888',
  depthBits: 8,
  maxWidth: 2048,
  maxHeight: 2048,
  maxPixels: MAX_PIXELS,
  // The limit of single-link DVI. The highest clock in the chip's published mode tables is 162 MHz.
  maxClockKHz: 165_000,
  clockStepKHz: CLOCK_STEP_KHZ,
  customTiming: true,
  backlight: false,
  anyPicture: true
}

async function connect(link: UsbLink): Promise<Adapter> {
  const maxPixels = Math.min(MAX_PIXELS, await readPixelLimit(link))
  await selectUnscrambledChannel(link)
  await link.bulkOut(PADDING)
  let encoder: DisplayLinkEncoder | undefined
  const send = (transfers: Iterable<Uint8Array> = []): Promise<void> =>
    sendOverlapped(transfers, (bytes) => link.bulkOut(bytes))
  return {
    capabilities: { ...CAPABILITIES, maxPixels },
    start(timing, frame) {
      encoder = new DisplayLinkEncoder(timing)
      return send(encoder.start(frame))
    },
    draw: (frame) => send(encoder?.draw(frame)),
    prepare: (frame) => send(encoder?.prepare(frame)),
    stop: () => link.bulkOut(encodePowerDown()),
    readEdid: () => readEdid(link)
  }
}

/** Always at 24 bits a pixel, since RGB565 drops a 6-bit panel's levels. */
export const displayLink: AdapterDriver = {
  title: 'DisplayLink',
  vendorIds: [VENDOR_ID],
  // Product ids vary by brand.
  recognizes: (device) => device.vendorId === VENDOR_ID,
  interfaceOf(device) {
    const open = device.interfaces.find(
      (each) => each.classCode === VENDOR_CLASS && each.subclass === 0 && each.protocol === 0
    )
    if (open) return open
    throw new BenchError(
      'unsupported',
      `${usbName(device)} has a DL-3xxx or later chip, whose protocol is closed. Install DisplayLink’s own driver and use it as a system display, or use a DL-165 or DL-195 adapter.`
    )
  },
  connect,
  wireBytes(timing, frame) {
    const adapter = { identity: { model: 'A DisplayLink adapter' }, capabilities: CAPABILITIES }
    const obstacle = modeObstacle(adapter, timing)
    if (obstacle) throw new InputError(`${obstacle} Choose another mode, or GUD.`)
    return Buffer.concat([...new DisplayLinkEncoder(timing).start(frame)])
  }
}
