import { GUD_FORMAT } from './framebuffer'

/** The ways in which GUD devices differ. */
export interface GudTraits {
  serial: string
  formats: number[]
  lz4: boolean
  statusOnSet: boolean
  fullUpdate: boolean
  /** With `fullUpdate`, it takes no buffer header at all, not even after a failed transfer. */
  alwaysAwaitsFrame: boolean
  /** Zero for no limit. */
  maxBufferBytes: number
  maxClockKHz: number
  backlight: boolean
}

export const DEFAULT_TRAITS: GudTraits = {
  serial: 'SIM-GUD-0001',
  formats: [GUD_FORMAT.xrgb8888, GUD_FORMAT.rgb888, GUD_FORMAT.rgb565],
  lz4: true,
  statusOnSet: true,
  fullUpdate: false,
  alwaysAwaitsFrame: true,
  maxBufferBytes: 0,
  maxClockKHz: 600_000,
  backlight: true
}

export const MAX_SIDE = 8192
export const BACKLIGHT_PROPERTY = 12

export function descriptorOf(traits: GudTraits): Buffer {
  const descriptor = Buffer.alloc(30)
  descriptor.writeUInt32LE(0x1d50614d, 0)
  descriptor.writeUInt8(1, 4)
  descriptor.writeUInt32LE(Number(traits.statusOnSet) + 2 * Number(traits.fullUpdate), 5)
  descriptor.writeUInt8(Number(traits.lz4 && !traits.fullUpdate), 9)
  descriptor.writeUInt32LE(traits.maxBufferBytes, 10)
  for (const [index, side] of [1, MAX_SIDE, 1, MAX_SIDE].entries())
    descriptor.writeUInt32LE(side, 14 + 4 * index)
  return descriptor
}

/** The backlight, which starts at 100. */
export const connectorPropertiesOf = (traits: GudTraits): Uint8Array =>
  Uint8Array.from(traits.backlight ? [BACKLIGHT_PROPERTY, 0, 100, 0, 0, 0, 0, 0, 0, 0] : [])
