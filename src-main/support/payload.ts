import type { FilePayload } from '@shared/api/file-payload'
import { refuseOversize } from './files'

export const payloadOf = (name: string, content: Uint8Array | string): FilePayload => ({
  name,
  base64: Buffer.from(content).toString('base64')
})

export function bytesOf(file: FilePayload, limitMb = Infinity): Buffer {
  refuseOversize(file.name, Buffer.byteLength(file.base64, 'base64'), limitMb)
  return Buffer.from(file.base64, 'base64')
}
