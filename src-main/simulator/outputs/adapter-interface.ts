import type { UsbInterface } from '../../devices/transports/usb/bus'

/** Both families of adapter have one vendor-class interface with one high-speed bulk endpoint. */
export const ADAPTER_INTERFACE: UsbInterface = {
  configuration: 1,
  number: 0,
  classCode: 0xff,
  subclass: 0,
  protocol: 0,
  endpoints: [{ number: 1, direction: 'out', type: 'bulk', packetSize: 512 }]
}

/** What an adapter's memory holds at power-up: not black, so that a pixel left out shows. */
export const JUNK = Buffer.from('a53c69d20f', 'hex')
