import { BenchError } from '@shared/errors'
import type { ConnectTcp, OpenSerial, Wire, WireListener } from '../../devices/transports/wire'
import type { Emulator } from './emulator'

/** Serial ports and sockets within this process, each with an emulator at its far end. */
export class EmulatedLines {
  private readonly emulators = new Map<string, Emulator>()
  /** How to hang up on whoever has each address open. */
  private readonly callers = new Map<string, () => void>()

  /** The address is a serial port's name, or `host:port`. */
  plug(address: string, emulator: Emulator): this {
    this.emulators.set(address, emulator)
    return this
  }

  unplug(address: string): void {
    this.emulators.delete(address)
    this.callers.get(address)?.()
  }

  readonly openSerial: OpenSerial = (port) => this.open(port)

  readonly connectTcp: ConnectTcp = (host, port) => this.open(`${host}:${port}`)

  private open(address: string): Promise<Wire> {
    const emulator = this.emulators.get(address)
    if (!emulator) return Promise.reject(new BenchError('absent', `Nothing is on ${address}.`))
    if (this.callers.has(address))
      return Promise.reject(new BenchError('busy', `${address} is already open.`))

    let listener: WireListener | undefined
    let open = true
    let work = Promise.resolve()
    const hangUp = () => {
      if (!open) return
      open = false
      this.callers.delete(address)
      listener?.closed()
    }
    const send = (bytes: Uint8Array) => open && listener?.data(bytes)
    this.callers.set(address, hangUp)
    return Promise.resolve({
      address,
      listen(next) {
        listener = next
        emulator.greet?.(send)
      },
      write(bytes) {
        if (!open) return Promise.reject(new Error('The line is closed.'))
        // As on a real line, a write is done once it has left, long before any answer.
        work = work.then(() => emulator.receive(bytes, send)).catch(hangUp)
        return Promise.resolve()
      },
      close: () => Promise.resolve(hangUp())
    })
  }
}
