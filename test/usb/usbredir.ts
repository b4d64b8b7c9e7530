// The device's side of the usbredir protocol, which puts an emulated device on QEMU's USB port.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { UsbStall } from '@main/simulator/usb/device'
import { addressOf, standardDescriptor } from './descriptors'

const TYPE = {
  hello: 0,
  connect: 1,
  disconnect: 2,
  interfaces: 4,
  endpoints: 5,
  setConfiguration: 6,
  getConfiguration: 7,
  configuration: 8,
  setAlternate: 9,
  alternate: 11,
  cancel: 21,
  control: 100,
  bulk: 101
}
const STATUS = { ok: 0, cancelled: 1, stall: 4 }
/** Packet sizes in endpoint lists, 64-bit ids and 32-bit bulk lengths, which xHCI needs. */
const CAPABILITIES = 0x70
const HIGH_SPEED = 2
const PACKET_HEADER_BYTES = 10
const STANDARD = { clearFeature: 1, getDescriptor: 6 }
const NOTHING = Buffer.alloc(0)

export class RedirectedPort {
  device
  /** Bulk bytes that the guest has sent. */
  bulkBytes = 0
  #socket
  #input = NOTHING
  #greeted = false
  #pending = new Map()
  #server = createServer((socket) => this.#greet(socket))

  async listen(path) {
    await once(this.#server.listen(path), 'listening')
  }

  close() {
    this.#socket?.destroy()
    this.#server.close()
  }

  plug(device) {
    this.device = device
    const { vendorId, productId, interfaces } = device.description
    // A count, then a column of 32 bytes each for number, class, subclass and protocol.
    const interfaceList = Buffer.alloc(132)
    interfaceList.writeUInt32LE(interfaces.length)
    // Columns of 32 for type (255 is none, 2 is bulk), interval, interface and 16-bit packet size.
    const endpointList = Buffer.alloc(160).fill(255, 1, 16).fill(255, 17, 32)
    interfaces.forEach(({ number, classCode, subclass, protocol, endpoints }, index) => {
      for (const [column, value] of [number, classCode, subclass, protocol].entries())
        interfaceList[4 + 32 * column + index] = value
      for (const endpoint of endpoints) {
        const slot = ((addressOf(endpoint) & 0x80) >> 3) | endpoint.number
        endpointList[slot] = 2
        endpointList[64 + slot] = number
        endpointList.writeUInt16LE(endpoint.packetSize, 96 + 2 * slot)
      }
    })
    const identity = Buffer.alloc(8).fill(HIGH_SPEED, 0, 1)
    identity.writeUInt16LE(productId, identity.writeUInt16LE(vendorId, 4))
    this.#send(TYPE.interfaces, 0n, interfaceList)
    this.#send(TYPE.endpoints, 0n, endpointList)
    this.#send(TYPE.connect, 0n, identity)
  }

  unplug() {
    this.#send(TYPE.disconnect, 0n, NOTHING)
    this.#pending.clear()
    this.device?.powerOff?.()
    this.device = undefined
  }

  #greet(socket) {
    this.#socket = socket.on('error', () => socket.destroy())
    const hello = Buffer.alloc(12 + 68)
    hello.writeUInt32LE(68, 4)
    hello.write('panelbench', 12)
    hello.writeUInt32LE(CAPABILITIES, 12 + 64)
    socket.write(hello)
    socket.on('data', (data) => this.#receive(data))
  }

  #send(type, id, ...parts) {
    const body = Buffer.concat(parts)
    const header = Buffer.alloc(16)
    header.writeBigUInt64LE(id, header.writeUInt32LE(body.length, header.writeUInt32LE(type)))
    this.#socket.write(Buffer.concat([header, body]))
  }

  #receive(data) {
    this.#input = Buffer.concat([this.#input, data])
    while (this.#input.length >= 8) {
      const message = this.#input
      // Only the greeting has a 32-bit id.
      const start = this.#greeted ? 16 : 12
      const end = start + message.readUInt32LE(4)
      if (message.length < end) return
      this.#input = message.subarray(end)
      if (this.device)
        this.#handle(
          message.readUInt32LE(0),
          message.readBigUInt64LE(8),
          message.subarray(start, end)
        )
      this.#greeted = true
    }
  }

  #handle(type, id, body) {
    if (type === TYPE.setConfiguration || type === TYPE.getConfiguration)
      this.#send(TYPE.configuration, id, Buffer.of(STATUS.ok, body[0] ?? 1))
    else if (type === TYPE.setAlternate) this.#send(TYPE.alternate, id, Buffer.of(STATUS.ok), body)
    else if (type === TYPE.cancel) this.#pending.get(id)?.(STATUS.cancelled)
    else if (type === TYPE.control || type === TYPE.bulk) void this.#transfer(type, id, body)
  }

  async #transfer(type, id, body) {
    const header = Buffer.from(body.subarray(0, PACKET_HEADER_BYTES))
    const data = body.subarray(PACKET_HEADER_BYTES)
    const finish = (status, reply = NOTHING) => {
      if (!this.#pending.delete(id)) return
      const length = status === STATUS.ok ? reply.length + data.length : 0
      header[type === TYPE.control ? 3 : 1] = status
      header.writeUInt16LE(type === TYPE.control ? length : length >>> 16, 8)
      if (type === TYPE.bulk) header.writeUInt16LE(length & 0xffff, 2)
      this.#send(type, id, header, reply)
    }
    this.#pending.set(id, finish)
    try {
      const reply = await (type === TYPE.control
        ? this.#control(header, data)
        : this.#bulk(header, data))
      // With nothing to send, an IN transfer waits until the guest cancels it.
      if (reply) finish(STATUS.ok, reply)
    } catch (error) {
      if (!(error instanceof UsbStall)) throw error
      finish(STATUS.stall)
    }
  }

  async #control(header, data) {
    const [, request, kind] = header
    const [value, index, length] = [4, 6, 8].map((offset) => header.readUInt16LE(offset))
    const requestType = ['standard', 'class', 'vendor'][(kind >> 5) & 3]
    const recipient = ['device', 'interface', 'endpoint', 'other'][kind & 3]
    const setup = { requestType, recipient, request, value, index }
    const standard = requestType === 'standard' ? request : undefined
    if (kind & 0x80) {
      const known =
        standard === STANDARD.getDescriptor && standardDescriptor(this.device.description, value)
      return (known || (await this.device.controlIn(setup, length))).subarray(0, length)
    }
    if (standard !== STANDARD.clearFeature) await this.device.controlOut(setup, data)
    return NOTHING
  }

  async #bulk(header, data) {
    const [address] = header
    const length = header.readUInt16LE(2) + header.readUInt16LE(8) * 0x10000
    if (address & 0x80) return this.device.bulkIn(address & 0x0f, length)
    this.bulkBytes += data.length
    await this.device.bulkOut(address, data)
    return NOTHING
  }
}
