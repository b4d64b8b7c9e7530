import { BLACK, FRAME_BITS, levelToByte, makeFrame, WHITE } from '../../patterns/frame'
import type { Frame, Raster, Rgb } from '../../patterns/frame'
import { ruler } from '../../patterns/ruler'
import type { LinkPanel } from '../link'
import { colorBitsOf } from '../links'
import type { LinkType } from '../links'
import { bitsOfColor, COLORS } from './pixel'

type Panel = Raster & LinkPanel<{ type: LinkType }>

/** The patterns of the link diagnosis. Colour bars would look right under a wrong mapping. */
export const PROBES = ['ramps', 'shadows', 'bits', 'lines', 'links', 'position'] as const
export type Probe = (typeof PROBES)[number]

/** W, R, G and B on a grid of 5 by 5, with a margin of one cell around each. */
const LETTERS = [
  ['#...#', '#...#', '#.#.#', '##.##', '#...#'],
  ['####.', '#...#', '####.', '#..#.', '#...#'],
  ['.####', '#....', '#..##', '#...#', '.###.'],
  ['####.', '#...#', '####.', '#...#', '####.']
]
const LETTER_CELLS = 9
const LETTER_MARGIN = 2
const SHADOW_STEPS = 8
export const LINE_PITCH = 16

/** Band 0 is grey; 1 to 3 are red, green and blue. */
const inBand = (band: number, byte: number): Rgb => [
  band === 0 || band === 1 ? byte : 0,
  band === 0 || band === 2 ? byte : 0,
  band === 0 || band === 3 ? byte : 0
]

/** All 256 codes, whatever the panel's depth: a wrong mapping shows the bits that it should drop. */
function ramps(raster: Raster): Frame {
  const labelWidth = raster.width / 8
  return makeFrame(
    raster,
    (y) => Math.floor((y * LETTERS.length * LETTER_CELLS) / raster.height),
    (x, kind) => {
      const band = Math.floor(kind / LETTER_CELLS)
      if (x >= labelWidth)
        return inBand(band, Math.floor(((x - labelWidth) * 256) / (raster.width - labelWidth)))
      const row = LETTERS[band]?.[(kind % LETTER_CELLS) - LETTER_MARGIN]
      return row?.[Math.floor((x * LETTER_CELLS) / labelWidth) - LETTER_MARGIN] === '#'
        ? WHITE
        : BLACK
    }
  )
}

const shadows = (raster: Raster): Frame =>
  makeFrame(
    raster,
    () => 0,
    (x) => inBand(0, 4 * Math.floor((x * SHADOW_STEPS) / raster.width))
  )

/** A cell for each bit of each colour that the link carries, top bit first: clear in its left half, set in its right. */
function bits(raster: Panel): Frame {
  const carried = COLORS.map((color) => bitsOfColor(color, colorBitsOf(raster)))
  const { depthBits, width, height } = raster
  const isGap = (cells: number) => cells % 1 < 0.06 || cells % 1 > 0.94
  return makeFrame(
    raster,
    (y) => (isGap((y * 3) / height) ? -1 : Math.floor((y * 3) / height)),
    (x, color) => {
      const cells = (x * Math.min(depthBits, FRAME_BITS)) / width
      if (isGap(cells) || cells >= (carried[color] ?? 0)) return BLACK
      const bit = depthBits - 1 - Math.floor(cells)
      // A step shows best on a middle level, which another bit has to make.
      const base = 1 << (bit === depthBits - 1 ? bit - 1 : depthBits - 1)
      return inBand(color + 1, levelToByte(base | (cells % 1 >= 0.5 ? 1 << bit : 0), depthBits))
    }
  )
}

/** Two-pixel lines: at columns 1 and 2 (from 0) in the upper half, and 2 and 3 in the lower. */
const lines = (raster: Raster): Frame =>
  makeFrame(
    raster,
    (y) => (y < raster.height / 2 ? 1 : 2),
    (x, first) => ([first, first + 1].includes(x % LINE_PITCH) ? WHITE : BLACK)
  )

/** The first channel's columns alone in the left half, and the second's in the right. */
const links = (raster: Raster): Frame =>
  makeFrame(
    raster,
    () => 0,
    (x) => (x % 2 === (x < raster.width / 2 ? 0 : 1) ? WHITE : BLACK)
  )

/** The rulers cross in the middle, where no shift can hide them. */
const position = (raster: Raster): Frame =>
  ruler(raster, { x: Math.floor(raster.width / 2), y: Math.floor(raster.height / 2) })

const BUILDERS: Record<Probe, (panel: Panel) => Frame> = {
  ramps,
  shadows,
  bits,
  lines,
  links,
  position
}

export const buildProbe = (probe: Probe, panel: Panel): Frame => BUILDERS[probe](panel)

export const asProbe = (name: string | undefined): Probe | undefined =>
  PROBES.find((probe) => probe === name)
