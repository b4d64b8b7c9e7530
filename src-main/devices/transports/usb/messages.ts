// What passes between Panelbench and its USB process.
import type { UsbHandle } from './bus'

export type UsbCall =
  | { method: 'list'; vendorIds?: readonly number[] }
  | { method: 'open'; deviceId: string }
  | { method: keyof UsbHandle; handle: number; args: unknown[] }

export type UsbRequest = UsbCall & { id: number }

export interface UsbReply {
  id: number
  value?: unknown
  error?: string
}

/** A running USB process, as Node's `fork` or Electron's `utilityProcess` provides it. */
export interface UsbProcess {
  send(request: UsbRequest): void
  kill(): void
}

export type SpawnUsbProcess = (
  scriptPath: string,
  events: { onReply(reply: UsbReply): void; onExit(): void }
) => UsbProcess
