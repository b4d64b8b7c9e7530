import type { UsbBus, UsbDevice, UsbHandle } from '../../devices/transports/usb/bus'
import type { EmulatedUsbDevice } from './device'
import { EmulatedHandle } from './handle'
import { UsbPort } from './port'
import type { PlugOptions } from './port'

const DENIED = 'open error: permission denied (errno 13)'

/** A bus in this process that behaves, and fails, as the `usb` package does on Linux. */
export class EmulatedUsbBus implements UsbBus {
  private readonly ports = new Map<string, UsbPort>()
  private nextAddress = 1

  plug(device: EmulatedUsbDevice, options: PlugOptions = {}): UsbPort {
    const port = new UsbPort(device, options)
    this.ports.set(`emulated-${this.nextAddress++}`, port)
    return port
  }

  unplug(device: EmulatedUsbDevice): void {
    for (const [id, port] of this.ports) {
      if (port.device !== device) continue
      this.ports.delete(id)
      port.disconnect()
    }
  }

  async list(vendorIds?: readonly number[]): Promise<UsbDevice[]> {
    return [...this.ports]
      .map(([id, { device, options }]) => ({
        ...device.description,
        id,
        ...(options.denied && { interfaces: [], unreadable: DENIED })
      }))
      .filter(({ vendorId }) => vendorIds?.includes(vendorId) ?? true)
  }

  async open(id: string): Promise<UsbHandle> {
    const port = this.ports.get(id)
    if (!port) throw new Error('open error: device not found (errno 2)')
    if (port.options.denied) throw new Error(DENIED)
    return new EmulatedHandle(port)
  }
}
