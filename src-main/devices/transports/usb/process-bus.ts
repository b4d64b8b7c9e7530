import { BenchError, messageOf } from '@shared/errors'
import type { UsbBus, UsbDevice, UsbHandle } from './bus'
import type { SpawnUsbProcess, UsbCall, UsbProcess, UsbReply } from './messages'

/** Beyond a transfer's own time-out, and enough to start the process on a slow PC. */
const GRACE_MS = 30_000

const stopped = (): BenchError =>
  new BenchError(
    'disconnected',
    'The USB process stopped. It restarts by itself; if this happens again, replug the USB devices.'
  )

/** One life of the USB process. Its handles die with it. */
class ProcessLife {
  alive = true
  private nextId = 0
  private readonly pending = new Map<number, (reply: UsbReply | undefined) => void>()
  private readonly child: UsbProcess

  constructor(
    spawn: SpawnUsbProcess,
    scriptPath: string,
    private readonly graceMs: number
  ) {
    this.child = spawn(scriptPath, {
      onReply: (reply) => this.pending.get(reply.id)?.(reply),
      onExit: () => this.abandon()
    })
  }

  call<T>(call: UsbCall, timeoutMs = 0): Promise<T> {
    if (!this.alive) return Promise.reject(stopped())
    const id = this.nextId++
    return new Promise((resolve, reject) => {
      // The timer also keeps Node running while a reply is due; an idle USB process does not.
      const deadline = setTimeout(() => this.endHung(), timeoutMs + this.graceMs)
      this.pending.set(id, (reply) => {
        clearTimeout(deadline)
        this.pending.delete(id)
        if (!reply) reject(stopped())
        else if (reply.error === undefined) resolve(reply.value as T)
        else reject(new Error(reply.error))
      })
      this.child.send({ ...call, id })
    })
  }

  private endHung(): void {
    this.child.kill()
    this.abandon()
  }

  private abandon(): void {
    this.alive = false
    for (const settle of this.pending.values()) settle(undefined)
  }
}

function remoteHandle(life: ProcessLife, handle: number): UsbHandle {
  const call = <T>(method: keyof UsbHandle, args: unknown[], timeoutMs?: number) =>
    life.call<T>({ method, handle, args }, timeoutMs)
  return {
    activeConfiguration: () => call('activeConfiguration', []),
    selectConfiguration: (...args) => call('selectConfiguration', args),
    detachKernelDriver: (...args) => call('detachKernelDriver', args),
    attachKernelDriver: (...args) => call('attachKernelDriver', args),
    claimInterface: (...args) => call('claimInterface', args),
    releaseInterface: (...args) => call('releaseInterface', args),
    controlIn: (...args) => call('controlIn', args, args[2]),
    controlOut: (...args) => call('controlOut', args, args[2]),
    transferIn: (...args) => call('transferIn', args, args[2]),
    transferOut: (...args) => call('transferOut', args, args[2]),
    clearHalt: (...args) => call('clearHalt', args),
    close: () => call('close', [])
  }
}

/** A bus served by another process, which starts on first use and again after a crash or a hang. */
export class ProcessUsbBus implements UsbBus {
  private life?: ProcessLife

  constructor(
    private readonly spawn: SpawnUsbProcess,
    private readonly scriptPath: string,
    private readonly graceMs = GRACE_MS
  ) {}

  async list(vendorIds?: readonly number[]): Promise<UsbDevice[]> {
    try {
      return await this.running().call({ method: 'list', vendorIds })
    } catch (error) {
      const cause = error instanceof BenchError ? 'the USB process stopped' : messageOf(error)
      throw new BenchError(
        'absent',
        `USB is not available on this machine (${cause}). In a virtual machine or a container, pass USB through. The virtual bench and instruments on the network still work.`,
        { cause: error }
      )
    }
  }

  async open(deviceId: string): Promise<UsbHandle> {
    const life = this.running()
    return remoteHandle(life, await life.call({ method: 'open', deviceId }))
  }

  private running(): ProcessLife {
    if (!this.life?.alive) this.life = new ProcessLife(this.spawn, this.scriptPath, this.graceMs)
    return this.life
  }
}
