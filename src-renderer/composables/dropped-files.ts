import { onMounted, onUnmounted } from 'vue'
import type { FilePayload } from '@shared/api/file-payload'
import type { FileKind } from '@renderer/file-kinds'

type Receiver = (files: FilePayload[]) => unknown

const receivers = new Map<FileKind, Receiver>()
/** Files on their way to a screen that is still opening. */
const waiting = new Map<FileKind, FilePayload[]>()

export const isReceived = (kind: FileKind): boolean => receivers.has(kind)

export function deliverFiles(kind: FileKind, files: FilePayload[]): void {
  const receive = receivers.get(kind)
  if (receive) receive(files)
  else waiting.set(kind, files)
}

/** Receives files of one kind that are dropped on the window or opened from the menu. */
export function useDroppedFiles(kind: FileKind, receive: Receiver): void {
  onMounted(() => {
    receivers.set(kind, receive)
    const files = waiting.get(kind)
    waiting.delete(kind)
    if (files) receive(files)
  })
  onUnmounted(() => receivers.get(kind) === receive && receivers.delete(kind))
}
