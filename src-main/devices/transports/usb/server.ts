import { messageOf } from '@shared/errors'
import type { UsbBus, UsbHandle } from './bus'
import type { UsbCall, UsbReply, UsbRequest } from './messages'

/** The USB process's side of the conversation. */
export class UsbServer {
  private nextHandle = 0
  private readonly opened = new Map<number, { handle: UsbHandle; claimed: Set<number> }>()

  constructor(private readonly bus: UsbBus) {}

  async answer(request: UsbRequest): Promise<UsbReply> {
    try {
      return { id: request.id, value: await this.carryOut(request) }
    } catch (error) {
      return { id: request.id, error: messageOf(error) }
    }
  }

  /** For when Panelbench ended without closing its devices. */
  async handBackAll(): Promise<void> {
    for (const { handle, claimed } of this.opened.values())
      for (const number of claimed)
        await handle
          .releaseInterface(number)
          .then(() => handle.attachKernelDriver(number))
          .catch(() => undefined)
  }

  private async carryOut(call: UsbCall): Promise<unknown> {
    if (call.method === 'list') return this.bus.list(call.vendorIds)
    if (call.method === 'open') {
      const handle = await this.bus.open(call.deviceId)
      this.opened.set(this.nextHandle, { handle, claimed: new Set() })
      return this.nextHandle++
    }
    const open = this.opened.get(call.handle)
    if (!open) throw new Error('the device is closed')
    const value: unknown = await Reflect.apply(open.handle[call.method], open.handle, call.args)
    if (call.method === 'claimInterface') open.claimed.add(Number(call.args[0]))
    if (call.method === 'close') this.opened.delete(call.handle)
    return value
  }
}
