import type { FilePayload } from '@shared/api/procedure'

export const payloadOf = (name: string, content: Uint8Array | string): FilePayload => ({
  name,
  base64: Buffer.from(content).toString('base64')
})

export const bytesOf = (file: FilePayload): Buffer => Buffer.from(file.base64, 'base64')
