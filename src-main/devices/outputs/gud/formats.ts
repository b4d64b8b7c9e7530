export interface PixelFormat {
  code: number
  name: string
  /** Of the coarsest channel. */
  depthBits: number
  pixelBytes: number
  /** Fills `packed` from pixels given as R, G, B. */
  pack(rgb: Uint8Array, packed: Uint8Array): void
}

function blueFirst(code: number, name: string, pixelBytes: number): PixelFormat {
  const pack: PixelFormat['pack'] = (rgb, packed) => {
    for (let from = 0, to = 0; from < rgb.length; from += 3, to += pixelBytes) {
      packed[to] = rgb[from + 2] ?? 0
      packed[to + 1] = rgb[from + 1] ?? 0
      packed[to + 2] = rgb[from] ?? 0
      if (pixelBytes === 4) packed[to + 3] = 0xff
    }
  }
  return { code, name, depthBits: 8, pixelBytes, pack }
}

const RGB565: PixelFormat = {
  code: 0x40,
  name: 'RGB565',
  depthBits: 5,
  pixelBytes: 2,
  pack(rgb, packed) {
    for (let from = 0, to = 0; from < rgb.length; from += 3, to += 2) {
      const green = rgb[from + 1] ?? 0
      packed[to] = ((green & 0x1c) << 3) | ((rgb[from + 2] ?? 0) >> 3)
      packed[to + 1] = ((rgb[from] ?? 0) & 0xf8) | (green >> 5)
    }
  }
}

export const RGB888 = blueFirst(0x50, 'RGB888', 3)

/** Best first. */
export const PIXEL_FORMATS = [
  RGB888,
  blueFirst(0x80, 'XRGB8888', 4),
  blueFirst(0x81, 'ARGB8888', 4),
  RGB565
]
